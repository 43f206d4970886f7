import type { Options } from '../options.ts'
import type { RollupShape } from '../plugin-shapes.ts'
import { plugin } from '../plugin.ts'

export type { Options }

/** Serves `virtual:py-schema/...` from the Python code under `root`. */
export default function pySchema(options?: Options): RollupShape {
  return plugin.rollup(options) as RollupShape
}
