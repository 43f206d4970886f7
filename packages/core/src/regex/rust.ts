// The dialect of Rust's regex crate, which Pydantic 2 uses unless told otherwise.
import {
  checkedCount,
  type Dialect,
  LINE_END,
  LINE_START,
  NO_WORD_BOUNDARY,
  type PatternReader,
  WORD_BOUNDARY,
} from './reader.ts'
import { readClass, readEscape, requireUnicode } from './rust-classes.ts'
import { assertion, type Count, oneOf, type RegexNode, Untranslatable } from './tree.ts'

export const RUST: Dialect = {
  verboseSpace: /\p{White_Space}+|#[^\n]*/uy,
  folding: 'simple',
  shorthands: {
    d: [String.raw`\p{Nd}`, '0-9'],
    s: [String.raw`\p{White_Space}`, String.raw`\t-\r `],
    w: [String.raw`\p{Alpha}\p{M}\p{Nd}\p{Pc}\p{Join_C}`, String.raw`\w`],
  },
  readItem,
}

const BOUNDARIES: Readonly<Record<string, string>> = {
  b: WORD_BOUNDARY,
  B: NO_WORD_BOUNDARY,
  '<': '(?<!W)(?=W)',
  '>': '(?<=W)(?!W)',
  'b{start}': '(?<!W)(?=W)',
  'b{end}': '(?<=W)(?!W)',
  'b{start-half}': '(?<!W)',
  'b{end-half}': '(?!W)',
}
const CRLF_LINE_START = String.raw`(?<=^|\n|\r(?!\n))`
const CRLF_LINE_END = String.raw`(?=\r|(?<!\r)\n|$)`
/** Stands where `(?i)` was, which nothing may repeat. */
const FLAGS = assertion('')

function readItem(reader: PatternReader, items: RegexNode[]): void {
  const count = reader.takeCount() ?? readBraces(reader)
  if (!count) return void items.push(readAtom(reader))
  const body = items.pop()
  if (!body || body === FLAGS) throw new Untranslatable('a quantifier has nothing to repeat')
  // Laziness cannot change whether a pattern matches.
  reader.take(/\?/y)
  // `a++` is `(?:a+)+` here, which a backtracking engine would take exponential time over.
  const isRedundant = body.kind === 'repeat' && body.min <= 1 && body.max === Infinity && count.max > 0
  items.push(isRedundant ? { ...body, min: body.min * count.min } : { kind: 'repeat', body, lazy: false, ...count })
  if (depthOfRepeats(items.at(-1)!) > 3) throw new Untranslatable('it stacks too many quantifiers')
}

const depthOfRepeats = (node: RegexNode): number => (node.kind === 'repeat' ? 1 + depthOfRepeats(node.body) : 0)

function readBraces(reader: PatternReader): Count | undefined {
  if (!reader.sees(/\{/y)) return undefined
  const match = reader.take(/\{\s*(\d+)\s*(?:(,)(?:\s*(\d+)\s*)?)?\}/y)
  if (!match) throw new Untranslatable("a '{' starts no count such as {2} or {0,5}; a literal one needs a backslash")
  const [, min, comma, max] = match
  reader.skipSpace()
  return checkedCount(Number(min), Number(comma ? (max ?? Infinity) : min))
}

function readAtom(reader: PatternReader): RegexNode {
  const isMultiline = reader.flags.has('m')
  const isCrlf = reader.flags.has('R')
  if (reader.take(/\(/y)) return readGroup(reader)
  if (reader.take(/\[/y)) return oneOf(readClass(reader))
  if (reader.take(/\^/y)) return assertion(isMultiline ? (isCrlf ? CRLF_LINE_START : LINE_START) : '^')
  if (reader.take(/\$/y)) return assertion(isMultiline ? (isCrlf ? CRLF_LINE_END : LINE_END) : '$')
  if (reader.take(/\\A/y)) return assertion('^')
  if (reader.take(/\\z/y)) return assertion('$')
  if (reader.take(/\./y)) {
    requireUnicode(reader)
    return reader.dot(isCrlf ? String.raw`\n\r` : String.raw`\n`)
  }
  const boundary = reader.take(/\\(b\{(?:start|end)(?:-half)?\}|[bB<>])/y)?.[1]
  if (boundary) {
    if (boundary === 'B' || boundary.includes('half')) requireUnicode(reader)
    return reader.boundary(BOUNDARIES[boundary]!)
  }
  const atom = reader.take(/\\/y) ? readEscape(reader) : reader.takeCharacter()
  return typeof atom === 'number' ? reader.literal(atom) : oneOf(atom)
}

function readGroup(reader: PatternReader): RegexNode {
  reader.skipSpace()
  if (reader.sees(/\?<?[=!]/y)) throw new Untranslatable("Pydantic's default regex engine has no look-around")
  if (!reader.take(/\?/y)) return reader.readCapture()
  const name = reader.take(/P?<([_\p{Alpha}][_.[\]\p{Alpha}\p{N}]*)>/uy)?.[1]
  if (name) return reader.readCapture(name)
  const [, on = '', off = '', end] = reader.take(/([imsxuUR]*)(?:-([imsxuUR]+))?([:)])/y) ?? []
  const letters = on + off
  if (!end || new Set(letters).size < letters.length || (end === ')' && !letters)) {
    throw new Untranslatable("Pydantic's default regex engine has no such '(?' group")
  }
  const flags = [off.includes('u') ? `${on}a` : on, on.includes('u') ? `${off}a` : off] as const
  if (end === ':') return { kind: 'group', body: reader.readGroup(...flags) }
  reader.setFlags(...flags)
  return FLAGS
}
