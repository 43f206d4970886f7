// A quick guess at the Python modules that an app imports, from its text alone. Nothing but speed rests on it.
import fs from 'node:fs'
import path from 'node:path'
import { canonicalId, MODULE_PREFIX } from '../ids.ts'

const SOURCE = /(?<!\.(?:d|test|spec))\.(?:m?[jt]sx?|vue|svelte|astro|html)$/
const IMPORT = new RegExp(
  `(?:^|[;>])[ \\t]*(?:import|export)\\b(?!\\s+type\\b)[^'";]{0,2000}['"](${MODULE_PREFIX}[^'"\\s]+)`,
  'gm',
)
/** A larger file was written by a tool. */
const MAX_BYTES = 200_000

/** Gives ids, those in shallow files first, until `isOver`. */
export function* searchImports(
  root: string,
  isSkipped: (folder: string) => boolean,
  isOver: () => boolean,
): Generator<string> {
  const folders = [root]
  for (const folder of folders) {
    for (const entry of orNone(() => fs.readdirSync(folder, { withFileTypes: true }))) {
      if (isOver()) return
      const target = path.join(folder, entry.name)
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
      if (entry.isFile() && SOURCE.test(entry.name)) yield* orNone(() => importsIn(target))
      else if (entry.isDirectory() && !isSkipped(target)) folders.push(target)
    }
  }
}

function importsIn(file: string): string[] {
  const code = fs.statSync(file).size > MAX_BYTES ? '' : fs.readFileSync(file, 'utf8')
  return code.includes(MODULE_PREFIX) ? [...code.matchAll(IMPORT)].map((match) => canonicalId(match[1]!)) : []
}

function orNone<T>(read: () => T[]): T[] {
  try {
    return read()
  } catch {
    return []
  }
}
