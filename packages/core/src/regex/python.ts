// The dialect of Python's `re`: compiled patterns, `regex_engine='python-re'` and Pydantic 1.
import { readCharacterEscape, readClass } from './python-classes.ts'
import {
  checkedCount,
  type Dialect,
  LINE_END,
  LINE_START,
  NO_WORD_BOUNDARY,
  type PatternReader,
  WORD_BOUNDARY,
} from './reader.ts'
import { assertion, contains, type Count, oneOf, type RegexNode, Untranslatable, widthOf } from './tree.ts'

export const PYTHON: Dialect = {
  verboseSpace: /[ \t-\r]+|#(?:\\[^]|[^\n\\])*/y,
  folding: 'python',
  shorthands: {
    d: [String.raw`\p{Nd}`, '0-9'],
    s: [String.raw`\p{White_Space}\u{1c}-\u{1f}`, String.raw`\t-\r `],
    w: [String.raw`\p{L}\p{N}_`, String.raw`\w`],
  },
  readItem,
}

const COMMENT = /\(\?#(?:\\[^]|[^)\\])*\)/y

/** `(?i)` and its like may stand only at the very start. */
export function readGlobalFlags(reader: PatternReader): void {
  for (let match; (match = reader.take(/\(\?([aimsux]+)\)/y) ?? reader.take(COMMENT)); reader.skipSpace()) {
    reader.setFlags(match[1] ?? '', '')
  }
  if (reader.flags.has('a') && reader.flags.has('u')) throw new Untranslatable('it asks for both ASCII and Unicode')
}

function readItem(reader: PatternReader, items: RegexNode[]): void {
  if (reader.take(COMMENT)) return
  const count = reader.takeCount() ?? readBraces(reader)
  if (!count) return void items.push(readAtom(reader))
  const body = items.pop()
  if (!body || body.kind === 'assertion' || body.kind === 'repeat' || body.kind === 'atomic') {
    throw new Untranslatable('a quantifier has nothing to repeat')
  }
  const mode = reader.take(/[?+]/y)?.[0]
  const repeat: RegexNode = { kind: 'repeat', body, lazy: mode === '?', ...count }
  // Python never backtracks into an earlier round of a possessive repeat.
  items.push(mode === '+' ? atomic(body.kind === 'set' ? repeat : { ...repeat, body: atomic(body) }) : repeat)
}

function atomic(body: RegexNode): RegexNode {
  // The engines part ways on a round that matches nothing, and so on which match comes first.
  if (contains(body, (node) => node.kind === 'repeat' && widthOf(node.body).min === 0)) {
    throw new Untranslatable('an atomic part repeats something that can be empty')
  }
  return { kind: 'atomic', body }
}

function readBraces(reader: PatternReader): Count | undefined {
  const match = reader.take(/\{(?!\})(\d*)(?:(,)(\d*))?\}/y)
  if (!match) return undefined
  const [, min, comma, max] = match
  return checkedCount(Number(min), Number(comma ? max || Infinity : min))
}

function readAtom(reader: PatternReader): RegexNode {
  const isMultiline = reader.flags.has('m')
  if (reader.take(/\(/y)) return reader.take(/\?/y) ? readExtension(reader) : reader.readCapture()
  if (reader.take(/\[/y)) return oneOf(readClass(reader))
  if (reader.take(/\./y)) return reader.dot(String.raw`\n`)
  if (reader.take(/\^/y)) return assertion(isMultiline ? LINE_START : '^')
  if (reader.take(/\$/y)) return assertion(isMultiline ? LINE_END : String.raw`(?=\n?$)`)
  if (!reader.take(/\\/y)) return reader.literal(reader.takeCharacter())
  if (reader.take(/A/y)) return assertion('^')
  if (reader.take(/[Zz]/y)) return assertion('$')
  if (reader.take(/b/y)) return reader.boundary(WORD_BOUNDARY)
  // Before Python 3.14, `\B` does not match the empty string.
  if (reader.take(/B/y)) return reader.boundary(`(?!^$)${NO_WORD_BOUNDARY}`)
  const capture = reader.take(/(?![0-7]{3})[1-9]\d?/y)?.[0]
  if (capture) return backreference(reader, Number(capture))
  const shorthand = reader.takeShorthand()
  return shorthand ? oneOf(shorthand) : reader.literal(readCharacterEscape(reader))
}

function backreference(reader: PatternReader, capture: number): RegexNode {
  if (reader.flags.has('i')) throw new Untranslatable('a backreference ignores case')
  return { kind: 'backreference', capture }
}

/** After `(?`. */
function readExtension(reader: PatternReader): RegexNode {
  const name = reader.take(/P<([_\p{XID_Start}]\p{XID_Continue}*)>/uy)?.[1]
  if (name) return reader.readCapture(name)
  const referred = reader.take(/P=([^)]+)\)/y)?.[1]
  if (referred) return backreference(reader, reader.captures.indexOf(referred) + 1)
  if (reader.take(/>/y)) return { kind: 'group', body: atomic(reader.readGroup()) }
  const opener = reader.take(/<?[=!]/y)?.[0]
  if (opener) return look(opener, reader.readGroup())
  if (reader.sees(/\(/y)) throw new Untranslatable('JavaScript has no conditional groups')
  if (reader.sees(/[aimsux]+\)/y)) throw new Untranslatable('global flags must stand at its start')
  const [match, on = '', off = ''] = reader.take(/([aimsux]*)(?:-([imsx]+))?:/y) ?? []
  if (!match || /a.*u|u.*a/.test(on) || [...off].some((flag) => on.includes(flag))) {
    throw new Untranslatable("Python's re has no such '(?' group")
  }
  const isAscii = reader.flags.has('a')
  const body = reader.readGroup(on, off)
  // A search skips ahead by the first class, which Python reads with the outer flags.
  if (isAscii ? on.includes('u') : on.includes('a') && contains(body, isNotPlainClass)) {
    throw new Untranslatable("Python's re is not consistent about this scoped 'a' or 'u' flag")
  }
  return { kind: 'group', body }
}

const isNotPlainClass = (node: RegexNode): boolean =>
  node.kind === 'set' && (node.set.kind !== 'class' || node.set.negated)

function look(opener: string, body: RegexNode): RegexNode {
  if (opener.startsWith('<')) {
    // JavaScript matches a lookbehind backwards, so a capture there comes after its use.
    if (contains(body, ({ kind }) => kind === 'backreference' || kind === 'atomic')) {
      throw new Untranslatable('a lookbehind has a backreference or an atomic part')
    }
    const { min, max } = widthOf(body)
    if (min !== max) throw new Untranslatable("Python's re needs a lookbehind of fixed width")
  }
  return { kind: 'look', opener, body }
}
