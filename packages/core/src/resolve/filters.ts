// The `include` and `exclude` options.

export interface Filters {
  /** `packages` are the root's own, and `names` those of the module below the root. */
  allowsModule(packages: readonly string[], names: readonly string[]): boolean
  allowsExport(packages: readonly string[], names: readonly string[], name: string): boolean
}

export function createFilters(include: readonly string[] = [], exclude: readonly string[] = []): Filters {
  const included = matcherOf(include)
  const excluded = matcherOf(exclude)
  const isIncluded = (packages: readonly string[], names: readonly string[]) =>
    include.length === 0 || (included.hasPlain && names.every(included.part)) || included.whole(packages, names)
  const isExcluded = (packages: readonly string[], names: readonly string[]) =>
    names.some(excluded.part) || excluded.whole(packages, names)

  return {
    allowsModule: (packages, names) =>
      names.length === 0 ||
      // The empty name stands for all of them, which only a pattern that ends in `.*` matches.
      (!isExcluded(packages, names) &&
        !excluded.whole(packages, [...names, '']) &&
        (isIncluded(packages, names) || included.mayMatchBelow(packages, names))),
    allowsExport: (packages, names, name) =>
      !isExcluded(packages, [...names, name]) && isIncluded(packages, [...names, name]),
  }
}

function matcherOf(patterns: readonly string[]) {
  const dottedPatterns = patterns.filter((pattern) => pattern.includes('.'))
  const plain = patterns.filter((pattern) => !pattern.includes('.')).map(fnmatch)
  const whole = dottedPatterns.map(fnmatch)
  /** A dotted name may be written with the root's own packages or without. */
  const spellings = (packages: readonly string[], names: readonly string[]) => [
    names.join('.'),
    [...packages, ...names].join('.'),
  ]
  return {
    hasPlain: plain.length > 0,
    part: (name: string) => plain.some((pattern) => pattern.test(name)),
    /** Matching a package or module matches all that is in it. */
    whole: (packages: readonly string[], names: readonly string[]) =>
      whole.length > 0 &&
      names
        .flatMap((_, index) => spellings(packages, names.slice(0, index + 1)))
        .some((name) => whole.some((pattern) => pattern.test(name))),
    mayMatchBelow: (packages: readonly string[], names: readonly string[]) =>
      spellings(packages, [...names, '']).some((prefix) =>
        dottedPatterns.some((pattern) => {
          const fixed = pattern.split(/[*?[]/)[0]!
          return fixed.startsWith(prefix) || (fixed !== pattern && prefix.startsWith(fixed))
        }),
      ),
  }
}

/** Python's `fnmatchcase`. Glob libraries differ from it on dots, braces and `!`. */
function fnmatch(pattern: string): RegExp {
  const literal = (char: string) => `\\u{${char.codePointAt(0)!.toString(16)}}`
  const source = pattern.replace(/\*+|\[(!?)(\][^\]]*|[^\]]+)\]|./gsu, (token, not?: string, set?: string) => {
    if (set === undefined) return token[0] === '*' ? '.*' : token === '?' ? '.' : literal(token)
    const items = set.replace(/(.)-(.)|./gsu, (char, from?: string, to?: string) =>
      from === undefined ? literal(char) : from <= to! ? `${literal(from)}-${literal(to!)}` : '',
    )
    return `[${not ? '^' : ''}${items}]`
  })
  return new RegExp(`^${source}$`, 'su')
}
