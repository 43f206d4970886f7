// The test of an object. It looks at cheap fields first, so that most bad values never meet a pattern or a loop.
import { type Cost, costOf } from './cost.ts'
import type { Site } from './site.ts'
import type { FieldSchema, Helper, Keywords } from './vocabulary.ts'

export function fields(site: Site, { before, known, others }: Keywords['fields']): void {
  const { key, writer } = site
  const data = `${site.data}`
  const unknown = (helper: Helper): string => writer.call(helper, data, writer.keys(data, known, true))
  const slow: (() => void)[] = []
  const schedule = (cost: Cost, check: () => void): void => {
    if (cost === 'slow') return void slow.push(check)
    // Nothing moves past a check that may find the value too deep, since a union then tries no other branch.
    if (cost === 'deep') for (const earlier of slow.splice(0)) earlier()
    check()
  }

  site.steps(before)
  for (const { keys, required, schema } of known)
    schedule(costOf(schema), () => site.checkChild(schema, writer.child(data, keys), !required))
  if (others && 'refuse' in others) site.rejectIf(`${mayHaveOthers(site, known)}${unknown('hasOtherKeys')}`)
  for (const check of slow) check()
  if (others && !('refuse' in others))
    site.for(`let ${key} of ${unknown('otherKeys')}`, () => site.checkChild(others, `${data}[${key}]`))
}

/** A plain object with as many keys as fields has no others, and counting is faster than comparing. */
function mayHaveOthers({ data, writer }: Site, known: readonly FieldSchema[]): string {
  const hasOneKeyEach = new Set(known.flatMap(({ keys }) => (keys.length > 1 ? [] : keys))).size === known.length
  if (!hasOneKeyEach) return ''
  const absent = known.flatMap(({ keys, required }) =>
    required ? [] : ` - (${writer.child(`${data}`, keys)} === undefined)`,
  )
  const count = `${known.length}${absent.join('')}`
  return `(${data}.constructor !== Object || ${writer.call('countKeys', `${data}`)} !== ${count}) && `
}
