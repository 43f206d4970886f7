import type { Verdict } from './run.ts'

export type Entries = Readonly<Record<string, unknown>>

/** By its tag, which lets in instances and objects of other realms, but no array, Date, Map or File. */
export const object = (value: unknown, code = 'model_type'): Verdict =>
  ({}).toString.call(value) !== '[object Object]' && [code, 'Must be an object']

/** For keys such as `constructor`, which every object seems to have. */
export const own = (value: unknown, key: string): unknown =>
  Object.hasOwn(value ?? {}, key) ? (value as Entries)[key] : undefined

export const firstKey = (value: unknown, keys: readonly string[]): string =>
  keys.find((key) => own(value, key) !== undefined) ?? keys[0]!

export const unknownKey = (_: unknown, code = 'extra_forbidden'): Verdict => [code, 'Unknown field']
