/** A copy without the undefined entries, for objects whose keys are ours. It runs for every field, hence the loop. */
export function defined<T extends object>(entries: T): Partial<T> {
  const kept: Partial<T> = {}
  for (const key in entries) if (entries[key] !== undefined) kept[key] = entries[key]
  return kept
}
