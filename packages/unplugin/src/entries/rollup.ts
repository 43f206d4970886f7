import type { RollupPlugin } from 'unplugin'
import type { Options } from '../options.ts'
import { plugin } from '../plugin.ts'

export type { Options }

/** Serves `virtual:py-schema/...` from the Python code under `root`. */
export default function pySchema(options?: Options): RollupPlugin {
  return plugin.rollup(options) as RollupPlugin
}
