import type { Fault } from './fault.ts'
import { at, type Children, type Verdict } from './run.ts'

export type Entries = Readonly<Record<string, unknown>>

/** By its tag, which lets in instances and objects of other realms, but no array, Date, Map or File. */
export const object = (value: unknown, code = 'model_type'): Verdict =>
  ({}).toString.call(value) !== '[object Object]' && [code, 'Must be an object']

/** For keys such as `constructor`, which every object seems to have. */
export const own = (value: unknown, key: string): unknown =>
  Object.hasOwn(value ?? {}, key) ? (value as Entries)[key] : undefined

export const firstKey = (value: unknown, keys: readonly string[]): string =>
  keys.find((key) => own(value, key) !== undefined) ?? keys[0]!

export function countKeys(value: Entries): number {
  let count = 0
  for (const _ in value) count++
  return count
}

export const unknownKey = (code = 'extra_forbidden'): Fault => [code, 'Unknown field']

/** Adds a fault to `children` for each key that is not known. */
export function onlyKeys(
  value: Entries,
  children: Children | undefined,
  known: readonly string[],
  code?: string,
): Verdict {
  for (const key in value)
    if (!known.includes(key) && value[key] !== undefined && at((children ??= []), unknownKey(code), key, key)) break
  return children
}
