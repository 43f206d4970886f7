import { type Issue, issuesOf, ValidationError } from './issues.ts'
import { type Check, MAX_ISSUES, run, type Verdict } from './run.ts'

export type Result = { ok: true; value: unknown } | { ok: false; issues: Issue[] }

export interface Validator {
  is(value: unknown): boolean
  validate(value: unknown): Result
  parse(value: unknown): unknown
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    validate(value: unknown): { value: unknown } | { issues: Issue[] }
  }
}

/** `sent` marks a validator of what the backend sends. */
export function validator(check: Check, sent = false): Validator {
  const issuesIn = (value: unknown): Issue[] | false | undefined => {
    // A getter in the value may itself validate, or throw.
    const { wanted, room } = run
    let failure: Verdict
    run.sent = sent
    run.wanted = true
    run.room = MAX_ISSUES
    try {
      failure = check(value, 0)
    } finally {
      run.wanted = wanted
      run.room = room
    }
    return failure && issuesOf(failure, [], [])
  }
  return {
    is(value) {
      run.sent = sent
      return !check(value, 0)
    },
    validate(value) {
      const issues = issuesIn(value)
      return issues ? { ok: false, issues } : { ok: true, value }
    },
    parse(value) {
      const issues = issuesIn(value)
      if (issues) throw new ValidationError(issues)
      return value
    },
    '~standard': {
      version: 1,
      vendor: 'py-schema',
      validate(value) {
        const issues = issuesIn(value)
        return issues ? { issues } : { value }
      },
    },
  }
}

export const functionValidators = (input: Check, output: Check): { input: Validator; output: Validator } => ({
  input: validator(input),
  output: validator(output, true),
})

export const enumValidator = (members: object, check: Check, sent?: boolean): Validator & { members: object } => ({
  ...validator(check, sent),
  members: Object.freeze(members),
})

/** Stands for an export that cannot be expressed. Whatever is done to it asks the handler for a trap, which throws. */
export function refused(reason: string): object {
  const get = (): never => {
    throw new Error(reason)
  }
  return new Proxy({}, new Proxy({}, { get }))
}
