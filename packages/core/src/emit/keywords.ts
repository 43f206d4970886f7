export type Keywords = Readonly<Record<string, unknown>>

export const NOTHING: Keywords = { not: {} }

export const defined = (keywords: Keywords): Keywords =>
  Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined))

/** Draft-07 allows no empty `allOf`, `items` and so on. */
export const unlessEmpty = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined)
