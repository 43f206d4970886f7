import { at, type Children, type Verdict } from './run.ts'

export type Entries = Readonly<Record<string, unknown>>

/** By its tag, which lets in instances and objects of other realms, but no array, Date, Map or File. */
export const object = (value: unknown, code = 'model_type'): Verdict =>
  ({}).toString.call(value) !== '[object Object]' && [code, 'Must be an object']

/** For keys such as `constructor`, which every object seems to have. */
export const own = (value: Entries, key: string): unknown => (Object.hasOwn(value, key) ? value[key] : undefined)

export const firstKey = (value: Entries, keys: readonly string[]): string =>
  keys.find((key) => own(value, key) !== undefined) ?? keys[0]!

/** Adds a fault to `children` for each key that is not known. */
export function onlyKeys(
  value: Entries,
  known: readonly string[],
  children?: Children,
  code = 'extra_forbidden',
): Verdict {
  let next = 0
  for (const key in value) {
    // Keys mostly come in their declared order, which spares the search.
    if (key === known[next]) next++
    else if (!(next = known.indexOf(key) + 1) && value[key] !== undefined) {
      if (at((children ??= []), [code, 'Unknown field'], key, key)) break
    }
  }
  return children
}
