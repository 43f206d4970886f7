// How checks report. A check returns nothing for a good value, so that success allocates nothing, and paths are
// only put together on the way out of a failure.
import type { Fault } from './fault.ts'

export type Key = string | number

/** A fault of the value itself, or the failures of its children. */
export type Failure = Fault | Children
export type Children = (readonly [Key, Failure])[]
export type Verdict = Failure | false | undefined

/** `depth` counts the arrays and objects around the value. */
export type Check = (value: unknown, depth: number) => Verdict

export const MAX_ISSUES = 100

/** The state of the one validation in progress. */
export const run = {
  /** Whether anyone will read the failure. If not, the first fault ends the check. */
  wanted: false,
  /** How many more faults to record. */
  room: 0,
  /** Whether the value comes from the backend. */
  sent: false,
}

export const MISSING: Fault = ['missing', 'Required']

export const isFault = (failure: Failure): failure is Fault => typeof failure[0] === 'string'

/** Records the failure of the child `value`, and tells whether to stop looking for more. */
export function at(children: Children, failure: Failure, value: unknown, key: Key): boolean {
  if (!run.wanted) return true
  children.push([key, value === undefined ? MISSING : failure])
  return (isFault(failure) ? --run.room : run.room) < 1
}
