import { closest } from './closest.ts'
import { overflows, tooDeep } from './depth.ts'
import { object, own } from './objects.ts'
import { at, type Check, type Children, type Failure, isFault, run, type Verdict } from './run.ts'
import { mustBeOneOf, repr } from './scalars.ts'

type Memo = Map<unknown, Map<Check, { readonly verdict: Verdict; readonly whole: boolean }>>

/** How many of the unions around the value are past their first branch, and so may have been here before. */
let retries = 0
/** What nested unions found during those retries. Without it, a recursive union would take exponential time. */
let memo: Memo | undefined

function attempt(branch: Check, value: unknown, depth: number, remember: boolean): Verdict {
  if (!remember) return branch(value, depth)
  memo ??= new Map()
  let verdicts = memo.get(value)
  if (!verdicts) memo.set(value, (verdicts = new Map()))
  const known = verdicts.get(branch)
  if (known && (known.whole || !run.wanted)) return known.verdict
  const verdict = branch(value, depth)
  verdicts.set(branch, { verdict, whole: run.wanted || !verdict })
  return verdict
}

/** Copies as much of a failure as there is room for. */
function fitted(failure: Failure): Failure {
  if (isFault(failure)) return failure
  const children: Children = []
  for (const [key, child] of failure) if (at(children, fitted(child), null, key)) break
  return children
}

/** Looks for a branch that fits at the cost of `is`. Only if none does are the branches' faults gathered. */
export function union(value: unknown, depth: number, branches: readonly Check[]): Verdict {
  const { wanted, room } = run
  const before = overflows
  const outer = retries
  const remember = outer > 0 && typeof value === 'object'
  let failure: Verdict
  try {
    run.wanted = false
    for (const branch of branches) {
      failure = attempt(branch, value, depth, remember)
      if (!failure) return
      if (overflows !== before) return tooDeep()
      retries = outer + 1
    }
    if (!wanted) return failure
    run.wanted = true
    failure = closest(value, branches, (branch, subject) => {
      run.room = room
      return overflows === before && attempt(branch, subject, depth, remember)
    })
    if (overflows !== before) return tooDeep()
    run.room = room
    return fitted(failure)
  } finally {
    run.wanted = wanted
    retries = outer
    if (!outer) memo = undefined
  }
}

/** The failure of a tagged union whose tag, under `key`, picks no branch. */
export function badTag(value: unknown, key: string, keys: readonly string[], tags: readonly unknown[]): Failure {
  const children: Children = []
  if (!run.wanted) return children
  const notObject = object(value, 'model_attributes_type')
  if (notObject) return notObject
  const tag = own(value, key)
  const discriminator = keys.map(repr).join(' | ')
  const shown = typeof tag === 'string' ? tag : Object(tag) === tag || typeof tag === 'symbol' ? typeof tag : repr(tag)
  const fault: Failure =
    tag === undefined
      ? ['union_tag_not_found', 'Required', { discriminator }]
      : [
          'union_tag_invalid',
          mustBeOneOf(tags),
          { discriminator, tag: shown, expected_tags: tags.map(repr).join(', ') },
        ]
  at(children, fault, null, key)
  return children
}
