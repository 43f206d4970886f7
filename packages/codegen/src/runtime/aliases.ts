// Aliases of unions may lie one inside another without adding depth, so the depth limit does not bound their stack.
import type { Check, Test } from './run.ts'

export function alias(test: Test, members: () => readonly Check[]): Test {
  test.members = members
  return test
}

/** What `branches` come down to once every alias is opened, in order. */
export function innermost(branches: readonly Check[]): Check[] {
  const seen = new Set<Check>()
  const pending = [...branches].reverse()
  for (let check; (check = pending.pop()); seen.add(check))
    if (check.members && !seen.has(check)) pending.push(...[...check.members()].reverse())
  return [...seen].filter((check) => !check.members)
}
