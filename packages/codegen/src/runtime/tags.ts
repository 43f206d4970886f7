import { explain } from './explain.ts'
import { type Entries, firstKey, object, own, read } from './objects.ts'
import { at, type Check, type Children, type Failure, type Verdict } from './run.ts'
import { mustBeOneOf, repr } from './scalars.ts'

/** Listing many tags takes far longer than all else about a fault, so it is done once. */
const listings = /*#__PURE__*/ new WeakMap<readonly unknown[], readonly [message: string, expected: string]>()

/** Explains a tagged union, which has a branch for each of `tags`. */
export function byTag(
  value: unknown,
  depth: number,
  keys: readonly string[],
  tags: readonly unknown[],
  branches: readonly Check[],
): Verdict {
  const key = firstKey(value, keys)
  const branch = branches[tags.indexOf(read(value as Entries, key))]
  return branch ? explain(branch, value, depth) : badTag(value, key, keys, tags)
}

function badTag(value: unknown, key: string, keys: readonly string[], tags: readonly unknown[]): Failure {
  const children: Children = []
  const notObject = object(value, 'model_attributes_type')
  if (notObject) return notObject
  const tag = own(value, key)
  const discriminator = keys.map(repr).join(' | ')
  const shown = typeof tag === 'string' ? tag : Object(tag) === tag || typeof tag === 'symbol' ? typeof tag : repr(tag)
  if (!listings.has(tags)) listings.set(tags, [mustBeOneOf(tags), tags.map(repr).join(', ')])
  const [message, expected] = listings.get(tags)!
  const fault: Failure =
    tag === undefined
      ? ['union_tag_not_found', 'Required', { discriminator }]
      : ['union_tag_invalid', message, { discriminator, tag: shown, expected_tags: expected }]
  at(children, fault, null, key)
  return children
}
