// Ignoring case. JavaScript has no flag for part of a pattern, so each class is given its members' other cases.
import { rangeOf } from './sets.ts'

/** `simple` is Unicode's simple case folding. `python` also takes the Turkish İ and ı for cases of i. */
export type Folding = 'ascii' | 'simple' | 'python'

const LAST_CASED = 0x1ffff
const ASCII_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
let cased: string | undefined

function casedCharacters(): string {
  const all = Array.from({ length: LAST_CASED }, (_, code) => (code >> 11 === 0x1b ? '' : String.fromCodePoint(code)))
  return all.join('').replaceAll(/[^\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]+/gu, '')
}

export function withOtherCases(members: string, folding: Folding): string {
  const exact = new RegExp(`[${members}]`, 'gu')
  const isAscii = folding === 'ascii'
  const candidates = isAscii ? ASCII_LETTERS : (cased ??= casedCharacters())
  let seeds = isAscii ? (candidates.match(exact)?.join('') ?? '') : members
  if (folding === 'python' && 'iIİı'.search(exact) >= 0) seeds += 'iİı'
  const added = candidates.replaceAll(exact, '').match(new RegExp(`[${seeds}]`, 'giu')) ?? []
  return members + rangesOf(added.map((char) => char.codePointAt(0)!))
}

function rangesOf(codes: readonly number[]): string {
  let ranges = ''
  for (let first = 0, last = 0; first < codes.length; first = ++last) {
    while (codes[last + 1] === codes[last]! + 1) last++
    ranges += rangeOf(codes[first]!, codes[last])
  }
  return ranges
}
