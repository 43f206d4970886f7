// Ignoring case. JavaScript has no flag for part of a pattern, so each class is given its members' other cases.
import { rangeOf } from './sets.ts'

/** `simple` is Unicode's simple case folding. `python` also takes the Turkish İ and ı for cases of i. */
export type Folding = 'ascii' | 'simple' | 'python'

/** Searching all of Unicode takes ten times as long. */
const CASED_BLOCKS = [
  [0, 0x2dff],
  [0xa640, 0xabff],
  [0xfb00, 0xff5f],
  [0x10400, 0x10dff],
  [0x118a0, 0x118ff],
  [0x16e40, 0x16eff],
  [0x1e900, 0x1e95f],
] as const
const ASCII_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
let cased: string | undefined

function casedCharacters(): string {
  const found = CASED_BLOCKS.map(([first, last]) =>
    String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index)),
  )
  return found.join('').replaceAll(/[^\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]+/gu, '')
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
