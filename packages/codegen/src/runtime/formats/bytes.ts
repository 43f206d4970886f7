import type { Fault } from '../fault.ts'
import { utf8Length } from './utf8.ts'

const NOT_TEXT: Fault = ['bytes_type', 'Must be text']

export function bytesFormat(value: unknown, least = 0, most = Infinity): Fault | undefined {
  if (typeof value !== 'string') return NOT_TEXT
  if (value.length >= least && value.length * 3 <= most) return
  const length = utf8Length(value)
  const bytes = (count: number): string => `${count} byte${count === 1 ? '' : 's'}`
  if (length < least) return ['bytes_too_short', `Must be at least ${bytes(least)} long`, { min_length: least }]
  if (length > most) return ['bytes_too_long', `Must be at most ${bytes(most)} long`, { max_length: most }]
}

/** Python skips whatever is not in the alphabet, line breaks for one, but insists on the padding. */
function base64Fault(value: unknown, skipped: RegExp): Fault | undefined {
  if (typeof value !== 'string') return NOT_TEXT
  const [, data, padding = ''] = /^([^=]*)(=*)$/.exec(value.replace(skipped, '')) ?? []
  const missing = data === undefined ? 3 : -data.length & 3
  if (missing === 3 || padding.length < missing) return ['base64_decode', 'Must be valid Base64']
}

export const base64Format = (value: unknown): Fault | undefined => base64Fault(value, /[^A-Za-z\d+/=]/g)

export const base64UrlFormat = (value: unknown): Fault | undefined => base64Fault(value, /[^\w+/=-]/g)

export function hexFormat(value: unknown): Fault | undefined {
  if (typeof value !== 'string') return NOT_TEXT
  if (value.length % 2 || /[^\da-f]/i.test(value))
    return ['bytes_invalid_encoding', 'Must be pairs of hexadecimal digits', { encoding: 'hex' }]
}
