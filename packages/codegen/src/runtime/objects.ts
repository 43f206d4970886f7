import type { Fault } from './fault.ts'
import type { Key, Verdict } from './run.ts'

export type Entries = Readonly<Record<Key, unknown>>

/** A plain object, or by its tag an instance or an object of another realm, but no array, Date, Map or File. */
export const object = (value: unknown, code = 'model_type'): Verdict =>
  value?.constructor !== Object && {}.toString.call(value) !== '[object Object]' && [code, 'Must be an object']

export const own = (value: unknown, key: Key): unknown =>
  Object.hasOwn(value ?? {}, key) ? (value as Entries)[key] : undefined

/** Takes a getter of the value's class for a field, but no key such as `constructor`, which every object seems to have. */
export const read = (value: Entries | undefined, key: Key): unknown =>
  key in Object.prototype ? own(value, key) : value?.[key]

export const firstKey = (value: unknown, keys: readonly string[]): string =>
  keys.find((key) => own(value, key) !== undefined) ?? keys[0]!

export function countKeys(value: Entries): number {
  let count = 0
  for (const _ in value) count++
  return count
}

export function otherKeys(value: Entries, known: readonly Key[]): string[] {
  const others: string[] = []
  for (const key in value) if (!known.includes(key) && value[key] !== undefined) others.push(key)
  return others
}

/** Counting is faster than comparing, and often enough. */
export function hasOtherKeys(value: Entries, known: readonly Key[]): boolean {
  let count = 0
  for (const key in value) if (value[key] !== undefined) count++
  return count > known.length || otherKeys(value, known).length > 0
}

export const unknownKey = (): Fault => ['extra_forbidden', 'Unknown field']
export const unknownArgument = (): Fault => ['unexpected_keyword_argument', 'Unknown field']
