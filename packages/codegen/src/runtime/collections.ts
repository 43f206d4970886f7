import { anything } from './depth.ts'
import type { Entries } from './objects.ts'
import type { Verdict } from './run.ts'
import { mustHave } from './strings.ts'

export const array = (value: unknown, code = 'list_type'): Verdict => !Array.isArray(value) && [code, 'Must be a list']

/** `kind` is Pydantic's name for the collection. */
export const minItems = (count: number, min: number, kind = 'List'): Verdict =>
  count < min && [
    'too_short',
    mustHave('least', min, 'item'),
    { field_type: kind, min_length: min, actual_length: count },
  ]

export const maxItems = (count: number, max: number, kind = 'List'): Verdict =>
  count > max && [
    'too_long',
    mustHave('most', max, 'item'),
    { field_type: kind, max_length: max, actual_length: count },
  ]

export const countEntries = (value: Entries): number => Object.values(value).filter((each) => each !== undefined).length

/** To Python, `True` is `1`. */
export const countDistinct = (items: readonly unknown[]): number =>
  new Set(items.map((item) => (anything(item, 0) ? item : JSON.stringify(typeof item === 'boolean' ? +item : item))))
    .size

export const hashable = (value: unknown): Verdict =>
  typeof value === 'object' && value !== null && ['set_item_not_hashable', 'Must not be a list or an object']
