// The runtime checks for scalars and for lengths, in the order in which Pydantic applies them.
import type { DecimalType, FormatType, Json, Lengths, NumberType, StringType } from '@py-schema/core'
import { formatCheck } from '../formats.ts'
import type { Helper, Step } from './vocabulary.ts'

export const step = (helper: Helper, ...args: Json[]): Step => ({ helper, args })

const limit = (helper: Helper, bound: number | undefined): Step[] => (bound === undefined ? [] : [step(helper, bound)])

export const numberSteps = (type: NumberType): Step[] => [
  step(type.integer ? 'integer' : 'number'),
  ...limit(type.integer ? 'integerMultiple' : 'floatMultiple', type.multipleOf),
  ...(['le', 'lt', 'ge', 'gt'] as const).flatMap((bound) => {
    const value = type[bound]
    // Every number is within an infinite bound on its far side, and none within one on its near side.
    if (value === undefined || Number.isFinite(value)) return limit(bound, value)
    const isOpen = value === (bound.startsWith('l') ? Infinity : -Infinity)
    return isOpen ? [] : [step('never')]
  }),
]

const lengthSteps = ({ minLength, maxLength }: Lengths): Step[] => [
  ...limit('minLength', minLength || undefined),
  ...limit('maxLength', maxLength),
]

export function stringSteps(type: StringType): Step[] {
  const patterns = (type.patterns ?? []).map(({ source, original }): Step => ({
    ...step('mismatch', original),
    regex: source,
  }))
  const rules = [...lengthSteps(type), ...patterns]
  return [step('string'), ...(type.strip ? rules.map((rule): Step => ({ ...rule, measure: 'strip' })) : rules)]
}

export const formatSteps = (type: FormatType | DecimalType): Step[] => [
  formatCheck(type),
  ...(type.kind === 'format' ? lengthSteps(type) : []),
]

/** `kind` is Pydantic's name for the collection. */
export function countSteps({ minLength, maxLength }: Lengths, measure: Step['measure'], kind: string): Step[] {
  const named = kind === 'List' ? [] : [kind]
  return [
    ...(minLength ? [{ ...step('minItems', minLength, ...named), measure }] : []),
    ...(maxLength === undefined ? [] : [{ ...step('maxItems', maxLength, ...named), measure }]),
  ]
}
