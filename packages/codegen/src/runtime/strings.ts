import type { Verdict } from './run.ts'

export const string = (value: unknown): Verdict => typeof value !== 'string' && ['string_type', 'Must be text']

export const mustHave = (bound: 'least' | 'most', count: number, unit: string): string =>
  `Must have at ${bound} ${count} ${unit}${count === 1 ? '' : 's'}`

export function codePoints(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1
  return count
}

export const minLength = (text: string, min: number): Verdict =>
  codePoints(text) < min && ['string_too_short', mustHave('least', min, 'character'), { min_length: min }]

export const maxLength = (text: string, max: number): Verdict =>
  codePoints(text) > max && ['string_too_long', mustHave('most', max, 'character'), { max_length: max }]

export const mismatch = (pattern: string): Verdict => [
  'string_pattern_mismatch',
  'Must match the required format',
  { pattern },
]

/** As Rust trims: unlike JavaScript, it drops U+0085 and keeps U+FEFF. */
export function strip(text: string): string {
  const space = /\p{White_Space}/u
  let start = 0
  let end = text.length
  while (start < end && space.test(text[start]!)) start++
  while (start < end && space.test(text[end - 1]!)) end--
  return text.slice(start, end)
}
