import { printRegex } from './print.ts'
import { PYTHON, readGlobalFlags } from './python.ts'
import { PatternReader } from './reader.ts'
import { RUST } from './rust.ts'
import { type RegexNode, Untranslatable, widthOf } from './tree.ts'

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
const MAX_LENGTH = 30_000
const TOO_LONG: Translation = { ok: false, reason: 'it is too long' }

/** A source for `new RegExp(source, 'u')` that finds a match in just the strings where the backend does. */
export function translatePattern(
  pattern: string,
  dialect: 'rust' | 'python',
  options: PatternOptions = {},
): Translation {
  if (pattern.length > MAX_LENGTH) return TOO_LONG
  try {
    const reader = new PatternReader(pattern, dialect === 'rust' ? RUST : PYTHON, options.flags ?? '')
    if (dialect === 'python') readGlobalFlags(reader)
    const source = withStart(reader.readPattern(), options.anchored ?? false)
    return source.length > MAX_LENGTH ? TOO_LONG : { ok: true, source }
  } catch (error) {
    if (error instanceof Untranslatable) return { ok: false, reason: error.message }
    throw error
  }
}

function withStart(tree: RegexNode, isAnchored: boolean): string {
  const source = printRegex(tree)
  const whole = tree.kind === 'choice' ? `(?:${source})` : source
  if (whole.startsWith('^')) return source
  if (isAnchored) return `^${whole}`
  // V8 also searches between the halves of a surrogate pair, where it sees no character on either side.
  return widthOf(tree).min === 0 && /\(\?<?!/.test(source) ? String.raw`(?=[\s\S]|$)${whole}` : source
}
