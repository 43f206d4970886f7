// Limits on a Decimal, worked out on its digits: a double would round them.
import type { DecimalType } from '@py-schema/core'
import type { Fault } from '../fault.ts'
import { AMOUNT, boundFault, multipleFault } from './bounds.ts'
import { decimalFormat, plainDecimal } from './decimal.ts'

/** `sign * 0.digits * 10 ** point`, with no zero at either end of `digits`. */
interface Decimal {
  readonly sign: number
  readonly digits: string
  readonly point: number
}

/** The significant digits that Python's arithmetic keeps by default. */
const PRECISION = 28

const withoutTrailingZeros = (digits: string): string => /^\d*[1-9]|/.exec(digits)![0]

/** Takes valid text. An infinity has its point at infinity, and NaN has no sign. */
function read(text: string): Decimal {
  const sign = /nan/i.test(text) ? NaN : text[0] === '-' ? -1 : 1
  const [, whole, fraction = '', exponent = 0] = /^[-+]?(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(text) ?? []
  if (whole === undefined) return { sign, digits: '1', point: Infinity }
  const written = (whole + fraction).replace(/^0+/, '')
  const digits = withoutTrailingZeros(written)
  return digits ? { sign, digits, point: written.length - fraction.length + +exponent } : { sign: 0, digits, point: 1 }
}

/** As `Decimal.normalize`, which rounds half to even. */
function normalize(decimal: Decimal): Decimal {
  const { sign, digits, point } = decimal
  if (digits.length <= PRECISION) return decimal
  const kept = BigInt(digits.slice(0, PRECISION))
  const dropped = digits.slice(PRECISION)
  const rounded = `${kept + (dropped === '5' ? kept % 2n : dropped > '5' ? 1n : 0n)}`
  return { sign, digits: withoutTrailingZeros(rounded), point: point + rounded.length - PRECISION }
}

function compare(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign
  if (a.point !== b.point) return a.sign * (a.point - b.point)
  return a.sign * (a.digits < b.digits ? -1 : +(a.digits > b.digits))
}

/** Pydantic takes the quotient modulo 1, which Python refuses to do past its precision. */
function isMultiple(value: Decimal, step: Decimal): boolean {
  if (value.sign === 0) return true
  const shift = value.point - value.digits.length - (step.point - step.digits.length)
  if (shift < 0 || value.point - step.point > PRECISION) return false
  const scaled = BigInt(value.digits + '0'.repeat(shift))
  const divisor = BigInt(step.digits)
  return scaled % divisor === 0n && `${scaled / divisor}`.length <= PRECISION
}

const tooMany = (code: string, param: string, most: number, noun: string, where = ''): Fault => [
  code,
  `Must have at most ${most} ${noun}${most === 1 ? '' : 's'}${where}`,
  { [param]: most },
]

/** Zeros at the end of the fraction do not count. */
export function decimalDigitsFormat(value: unknown, numbers: boolean, limits: Limits): Fault | undefined {
  const fault = decimalFormat(value, numbers)
  if (fault) return fault
  const { maxDigits = Infinity, decimalPlaces } = limits
  const text = plainDecimal(value as string | number)
  const { sign, digits, point } = normalize(read(text))
  const places = Math.max(digits.length - point, 0)
  // Zero has a whole digit unless it is written with a fraction.
  const whole = sign === 0 && maxDigits > 0 && hasFraction(text) ? 0 : Math.max(point, 0)
  if (whole + places > maxDigits) return tooMany('decimal_max_digits', 'max_digits', maxDigits, 'digit')
  if (decimalPlaces === undefined) return
  if (places > decimalPlaces) return tooMany('decimal_max_places', 'decimal_places', decimalPlaces, 'decimal place')
  const mostWhole = Math.max(maxDigits - decimalPlaces, 0)
  if (whole > mostWhole)
    return tooMany('decimal_whole_digits', 'whole_digits', mostWhole, 'digit', ' before the decimal point')
}

function hasFraction(text: string): boolean {
  const [mantissa, exponent = 0] = text.split(/e/i)
  return (mantissa!.split('.')[1] ?? '').length > +exponent
}

type Limits = Omit<DecimalType, 'kind' | 'numbers'>

export function boundedDecimalFormat(value: unknown, numbers: boolean, limits: Limits): Fault | undefined {
  const { maxDigits, decimalPlaces, multipleOf, allowInfNan } = limits
  const fault =
    (maxDigits ?? decimalPlaces) === undefined
      ? decimalFormat(value, numbers, allowInfNan)
      : decimalDigitsFormat(value, numbers, limits)
  if (fault) return fault
  const decimal = read(plainDecimal(value as string | number))
  if (multipleOf !== undefined && !isMultiple(decimal, read(multipleOf))) return multipleFault(multipleOf)
  return boundFault(limits, (bound) => compare(decimal, read(bound)), AMOUNT)
}
