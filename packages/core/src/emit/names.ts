/** The keys under one document's `definitions`. */
export class Names {
  readonly #taken = new Set<string>()
  readonly #counts = new Map<string, number>()

  /** `Page[Folder]` is `Page_Folder`. A second of that name gains its module, and then a number. */
  claim(name: string, module?: string): string {
    const plain =
      name
        .replaceAll(/[^\p{L}\p{M}\p{N}_.]+/gu, ' ')
        .trim()
        .replaceAll(' ', '_') || 'Type'
    const base = this.#taken.has(plain) && module ? `${module}.${plain}`.replaceAll(/[/~]/g, '_') : plain
    let key = base
    for (let count = this.#counts.get(base) ?? 1; this.#taken.has(key);) {
      key = `${base}_${++count}`
      this.#counts.set(base, count)
    }
    this.#taken.add(key)
    return key
  }
}

export const pointerTo = (key: string): string => `#/definitions/${encodeURIComponent(key)}`
