// Classes and escapes in the dialect of Rust's regex crate.
import { propertyNamed } from './properties.ts'
import { checkedRange, type PatternReader } from './reader.ts'
import { type CharacterSet, intersect, negate, rangeOf, unite } from './sets.ts'
import { Untranslatable } from './tree.ts'

const POSIX: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  ascii: String.raw`\u{0}-\u{7f}`,
  blank: String.raw`\t `,
  cntrl: String.raw`\u{0}-\u{1f}\u{7f}`,
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: String.raw`\t-\r `,
  upper: 'A-Z',
  word: '0-9A-Z_a-z',
  xdigit: '0-9A-Fa-f',
}
const POSIX_CLASS = new RegExp(String.raw`\[:(\^?)(${Object.keys(POSIX).join('|')}):\]`, 'y')
const MAX_OPERATIONS = 8

export function requireUnicode(reader: PatternReader): void {
  if (reader.flags.has('a')) throw new Untranslatable('it turns Unicode off where it can match more than ASCII')
}

function negateIf(isNegated: unknown, set: CharacterSet, reader: PatternReader): CharacterSet {
  if (isNegated) requireUnicode(reader)
  return isNegated ? negate(set) : set
}

/** After the `[`. */
export function readClass(reader: PatternReader): CharacterSet {
  reader.skipSpace()
  const isNegated = reader.take(/\^/y)
  let leading = ''
  for (reader.skipSpace(); reader.take(/-/y); reader.skipSpace()) leading = String.raw`\-`
  if (!leading && reader.take(/\]/y)) leading = String.raw`\]`
  let set = readUnion(reader, leading)
  for (let operations = 0, operator; (operator = reader.take(/&&|--|~~/y)?.[0]);) {
    const other = readUnion(reader, '')
    if (operator === '&&') set = intersect(set, other)
    else if (operator === '--') set = intersect(set, negate(other))
    else set = unite([intersect(set, negate(other)), intersect(other, negate(set))])
    if (++operations > MAX_OPERATIONS || (set.kind === 'computed' && set.source.length > 10_000)) {
      throw new Untranslatable('a class has too many set operations')
    }
  }
  reader.take(/\]/y)
  return negateIf(isNegated, set, reader)
}

function readUnion(reader: PatternReader, members: string): CharacterSet {
  const sets: CharacterSet[] = []
  for (reader.skipSpace(); !reader.sees(/\]|&&|--|~~/y); reader.skipSpace()) {
    const posix = reader.take(POSIX_CLASS)
    if (posix) sets.push(negateIf(posix[1], reader.cased(POSIX[posix[2]!]!), reader))
    else if (reader.take(/\[/y)) sets.push(reader.nested(() => readClass(reader)))
    else {
      const first = readMember(reader)
      if (reader.flags.has('x') && reader.sees(/-\p{White_Space}*#/uy))
        throw new Untranslatable('it has a comment inside a range')
      if (reader.take(reader.flags.has('x') ? /-(?!\p{White_Space}*[-\]])\p{White_Space}*/uy : /-(?![-\]])/y)) {
        members += checkedRange(first, readMember(reader))
      } else if (typeof first === 'number') members += rangeOf(first)
      else sets.push(first)
    }
  }
  return unite(members ? [reader.cased(members), ...sets] : sets)
}

function readMember(reader: PatternReader): number | CharacterSet {
  const member = reader.take(/\\/y) ? readEscape(reader) : reader.takeCharacter()
  if (typeof member === 'number' && member > 127) requireUnicode(reader)
  reader.skipSpace()
  return member
}

/** After the backslash. */
export function readEscape(reader: PatternReader): number | CharacterSet {
  if (reader.sees(/[DSWpP]/y)) requireUnicode(reader)
  const simple = reader.takeControl() ?? reader.takeShorthand()
  if (simple !== undefined) return simple
  const property = reader.take(/([pP])(?:\{([^}]*)\}|([A-Za-z]))/y)
  if (property) return negateIf(property[1] === 'P', reader.cased(propertyNamed(property[2] ?? property[3]!)), reader)
  const hex = reader.take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[xuU]\{[\da-fA-F]+\}/y)?.[0]
  if (hex) {
    const code = parseInt(hex.replace(/^.\{?/, ''), 16)
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) throw new Untranslatable(`\\${hex} is no character`)
    if (code > 127) requireUnicode(reader)
    return code
  }
  const code = reader.takeCharacter()
  const char = String.fromCodePoint(code)
  if (code > 127 || /[\dA-Za-z<>]/.test(char)) {
    throw new Untranslatable(`Pydantic's default regex engine does not take \\${char} here`)
  }
  return code
}
