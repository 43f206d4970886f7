// JSON keys are strings, so a dict's numbers and booleans arrive spelled out.
import type { NumberType } from '@py-schema/core'
import type { Fault } from '../fault.ts'
import { AMOUNT, boundFault, multipleFault } from './bounds.ts'

/** Python reads at most 4,300 digits. Underscores are dealt with first. */
const INTEGER = /^[ \t-\r]*[-+]?\d{1,4299}(?:\.0+)?[ \t-\r]*$/
const FLOAT = /^[ \t-\r]*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[ \t-\r]*$/i

const plain = (key: string): string => (/[\s.]/.test(key) ? key : key.replace(/(?<=\d)_(?=\d)/g, ''))

export function numberKeyFormat(value: unknown, integer: boolean): Fault | undefined {
  const isText = typeof value === 'string'
  if (isText && (integer ? INTEGER : FLOAT).test(plain(value))) return
  const code = `${integer ? 'int' : 'float'}_${isText ? 'parsing' : 'type'}`
  return [code, `Must be a ${integer ? 'whole ' : ''}number`]
}

export function boundedNumberKeyFormat(value: unknown, limits: Omit<NumberType, 'kind'>): Fault | undefined {
  const { integer, multipleOf: step } = limits
  const fault = numberKeyFormat(value, integer)
  if (fault) return fault
  const text = plain(value as string)
  const number = integer ? BigInt(text.split('.')[0]!) : +text
  if (step !== undefined && !isMultiple(number, step)) return multipleFault(step)
  return boundFault(limits, (bound) => (number < bound ? -1 : +(number > bound)), AMOUNT)
}

function isMultiple(number: number | bigint, step: number): boolean {
  if (typeof number === 'bigint' && Number.isInteger(step)) return number % BigInt(step) === 0n
  return Math.abs(Number(number) - Math.round(Number(number) / step) * step) <= 1e-9
}

export function booleanKeyFormat(value: unknown): Fault | undefined {
  const isText = typeof value === 'string'
  if (isText && /^(?:true|false|yes|no|on|off|[01tfyn])$/i.test(value)) return
  return [isText ? 'bool_parsing' : 'bool_type', 'Must be true or false']
}
