import { printRegex } from './print.ts'
import { PYTHON, readGlobalFlags } from './python.ts'
import { PatternReader } from './reader.ts'
import { RUST } from './rust.ts'
import { Untranslatable } from './tree.ts'

export interface PatternOptions {
  /** Letters from `imsxa`, as given to `re.compile`. */
  readonly flags?: string
  /** It must match at the start, as with `re.match`. */
  readonly anchored?: boolean
}

/** A `reason` is a clause about the pattern, to follow "cannot be translated:". */
export type Translation =
  { readonly ok: true; readonly source: string } | { readonly ok: false; readonly reason: string }

/** V8 refuses somewhat longer ones, and only when they first run. */
const MAX_SOURCE_LENGTH = 30_000

/** A source for `new RegExp(source, 'u')` that finds a match in just the strings where the backend does. */
export function translatePattern(
  pattern: string,
  dialect: 'rust' | 'python',
  options: PatternOptions = {},
): Translation {
  try {
    const reader = new PatternReader(pattern, dialect === 'rust' ? RUST : PYTHON, options.flags ?? '')
    if (dialect === 'python') readGlobalFlags(reader)
    const tree = reader.readPattern()
    const source = printRegex(tree)
    if (source.length > MAX_SOURCE_LENGTH) return { ok: false, reason: 'it is too long' }
    if (!options.anchored) return { ok: true, source }
    if (tree.kind === 'choice') return { ok: true, source: `^(?:${source})` }
    return { ok: true, source: source.startsWith('^') ? source : `^${source}` }
  } catch (error) {
    if (error instanceof Untranslatable) return { ok: false, reason: error.message }
    throw error
  }
}
