export type Keywords = Readonly<Record<string, unknown>>

export const NOTHING: Keywords = { not: {} }

/** Draft-07 allows no empty `allOf`, `items` and so on. */
export const unlessEmpty = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined)
