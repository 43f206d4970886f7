// What explanations are made of. They run only on bad values, so they are written to be small.
import { type Entries, otherKeys, read } from './objects.ts'
import { at, type Check, type Children, type Explanation, type Key, run, type Test, type Verdict } from './run.ts'

/** Each level's test walks all that is below it again, so further down nothing is tested first. */
const TESTED_DEPTH = 16

export function explained(test: Omit<Test, 'explanation'> & Partial<Test>, explanation: Explanation): Test {
  test.explanation = explanation
  return test as Test
}

/** Most of a bad value is good, and a test passes over that much faster. */
export function explain(check: Check, value: unknown, depth: number): Verdict {
  if (!check.explanation) return check(value, depth)
  const { room } = run
  run.room = 0
  const isSuspect = depth > TESTED_DEPTH || check(value, depth)
  run.room = room
  return !!isSuspect && check.explanation(value, depth)
}

/** Tells whether to stop. */
function visit(children: Children, check: Check, child: unknown, depth: number, key: Key): boolean | undefined {
  const failure = explain(check, child, depth + 1)
  return failure && at(children, failure, child, key)
}

export const optional =
  (check: Check): Explanation =>
  (value, depth) =>
    value !== undefined && explain(check, value, depth)

export const nullable =
  (check: Check): Explanation =>
  (value, depth) =>
    value !== null && explain(check, value, depth)

export function eachItem(value: readonly unknown[], depth: number, check: Check): Verdict {
  const children: Children = []
  for (let index = 0; index < value.length; index++) if (visit(children, check, value[index], depth, index)) break
  return children[0] && children
}

export function eachEntry(value: Entries, depth: number, check: Check, keyCheck?: Check): Verdict {
  const children: Children = []
  otherKeys(value, []).some(
    (key) => (keyCheck && visit(children, keyCheck, key, depth, key)) || visit(children, check, value[key], depth, key),
  )
  return children[0] && children
}

/** There is a check for each of `keys`, and perhaps one for all other keys. */
export function eachField(
  value: Entries,
  depth: number,
  keys: readonly Key[],
  checks: readonly Check[],
  others?: Check,
): Verdict {
  const children: Children = []
  const isFull = keys.some((key, index) => visit(children, checks[index]!, read(value, key), depth, key))
  if (others && !isFull) otherKeys(value, keys).some((key) => visit(children, others, value[key], depth, key))
  return children[0] && children
}

/** The items after the first `required` may be left off the end. */
export const eachPlace = (value: unknown[], depth: number, required: number, checks: readonly Check[]): Verdict =>
  eachField(value as never, depth, [...checks.keys()].slice(0, Math.max(required, value.length)), checks)
