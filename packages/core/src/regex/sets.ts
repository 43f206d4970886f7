// Sets of characters, as JavaScript without the `v` flag can write them.

export type CharacterSet =
  /** `members` is what stands between the brackets. */
  | { readonly kind: 'class'; readonly members: string; readonly negated: boolean }
  /** `source` matches one character. */
  | { readonly kind: 'computed'; readonly source: string }

const ANY = String.raw`[\s\S]`
const CONTROLS: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\v': 'v', '\f': 'f', '\r': 'r' }
const ONE_MEMBER = /^(?:\\[pu]\{[^}]*\}|\\?[^])$/u

export const classOf = (members: string): CharacterSet => ({ kind: 'class', members, negated: false })

export const rangeOf = (first: number, last = first): string =>
  first === last ? member(first) : `${member(first)}-${member(last)}`

function member(code: number): string {
  const char = String.fromCodePoint(code)
  if ('\\]^-['.includes(char)) return `\\${char}`
  if (char in CONTROLS) return `\\${CONTROLS[char]}`
  return /[ -~\p{L}\p{N}]/u.test(char) ? char : `\\u{${code.toString(16)}}`
}

export function sourceOf(set: CharacterSet): string {
  if (set.kind === 'computed') return set.source
  const { members, negated } = set
  if (negated) return members === '' ? ANY : `[^${members}]`
  if (!ONE_MEMBER.test(members)) return `[${members}]`
  return members === '\\-' ? '-' : members.replace(/^[$.*+?(){}|]$/, '\\$&')
}

export const negate = (set: CharacterSet): CharacterSet =>
  set.kind === 'class' ? { ...set, negated: !set.negated } : where(`(?!${set.source})`)

export function unite(sets: readonly CharacterSet[]): CharacterSet {
  const members = new Set<string>()
  const others: CharacterSet[] = []
  for (const set of sets) {
    if (set.kind === 'class' && !set.negated) members.add(set.members)
    else others.push(set)
  }
  const parts = members.size > 0 || others.length === 0 ? [classOf([...members].join('')), ...others] : others
  // In a lookahead, so that a character that is in two parts gives the engine nothing to backtrack into.
  return parts.length === 1 ? parts[0]! : where(`(?=${parts.map(sourceOf).join('|')})`)
}

export const intersect = (a: CharacterSet, b: CharacterSet): CharacterSet => where(`(?=${sourceOf(b)})`, sourceOf(a))

const where = (condition: string, among = ANY): CharacterSet => ({
  kind: 'computed',
  source: `(?:${condition}${among})`,
})
