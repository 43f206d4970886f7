// A parsed pattern. Flags are already applied, so the tree means the same whatever its dialect.
import type { CharacterSet } from './sets.ts'

export type RegexNode =
  | { readonly kind: 'set'; readonly set: CharacterSet }
  /** `source` is JavaScript that consumes nothing. */
  | { readonly kind: 'assertion'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | { readonly kind: 'group'; readonly body: RegexNode; readonly capture?: number }
  | { readonly kind: 'atomic'; readonly body: RegexNode }
  | { readonly kind: 'look'; readonly opener: string; readonly body: RegexNode }
  | ({ readonly kind: 'repeat'; readonly body: RegexNode; readonly lazy: boolean } & Count)
  | { readonly kind: 'backreference'; readonly capture: number }

export interface Count {
  readonly min: number
  readonly max: number
}

export class Untranslatable extends Error {}

export const oneOf = (set: CharacterSet): RegexNode => ({ kind: 'set', set })
export const assertion = (source: string): RegexNode => ({ kind: 'assertion', source })

/** How many characters a node can match. */
export function widthOf(node: RegexNode): Count {
  switch (node.kind) {
    case 'set':
      return { min: 1, max: 1 }
    case 'assertion':
    case 'look':
      return { min: 0, max: 0 }
    case 'backreference':
      return { min: 0, max: Infinity }
    case 'group':
    case 'atomic':
      return widthOf(node.body)
    case 'sequence':
      return node.items.map(widthOf).reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 })
    case 'choice':
      return node.items.map(widthOf).reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }))
    case 'repeat': {
      const { min, max } = widthOf(node.body)
      return { min: min * node.min, max: max && node.max && max * node.max }
    }
  }
}

export function contains(node: RegexNode, test: (node: RegexNode) => boolean): boolean {
  if (test(node)) return true
  return 'items' in node ? node.items.some((item) => contains(item, test)) : 'body' in node && contains(node.body, test)
}
