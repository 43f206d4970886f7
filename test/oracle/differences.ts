// Where our verdict is knowingly not the server's. docs/differences.md gives the reason for each, under the same name.
import type { Breach } from './rules.ts'

/** One of our issues or one of the server's errors. */
interface Complaint {
  readonly by: 'us' | 'server'
  readonly code: string
  /** The value that it is about and, since a dict's key can be at fault too, the key that holds it. */
  readonly texts: readonly string[]
}

interface Difference {
  readonly name: string
  /** Each of a breach's complaints must fit one of these for the breach to be excused. */
  readonly signs: readonly (readonly [by: Complaint['by'], code: RegExp, text: RegExp])[]
}

export const DIFFERENCES: readonly Difference[] = [
  {
    name: 'Coercions',
    signs: [
      ['us', /^date(time)?_from_date(time)?_parsing$/, /^[-+]?[\d.]+(e[-+]?\d+)?$/i],
      ['us', /^(enum|literal_error)$/, /^(true|false|0|1)$/],
      ['us', /^ip_/, /^(true|false|\d+)$/],
    ],
  },
  {
    name: 'Malformed text that Pydantic lets through',
    signs: [
      ['us', /^base64_decode$/, /=.*[\w+/-]/s],
      ['us', /^url_parsing$/, /:\d*\\|\/\/\s*@/],
      ['us', /^int_parsing$/, /0[0_]*(-|_$|_\.|__)/],
      ['us', /^multiple_of$/, /[\d._]{29}/],
    ],
  },
  {
    name: 'International email domains',
    signs: [['server', /^value_error$/, /@.*xn--/i]],
  },
]

function complaintsOf({ value, issues, errors }: Breach): Complaint[] {
  if (issues.length === 0) return errors.map(({ type, input }) => ({ by: 'server', code: type, texts: [input] }))
  return issues.map(({ path, code }) => {
    const faulty = path.reduce((holder: any, key) => holder?.[key], value)
    const texts = [faulty, path.at(-1)].filter((each) => typeof each === 'string')
    return { by: 'us', code, texts: typeof faulty === 'string' ? texts : [JSON.stringify(faulty), ...texts] }
  })
}

const explains = ({ signs }: Difference, { by, code, texts }: Complaint): boolean =>
  signs.some((sign) => sign[0] === by && sign[1].test(code) && texts.some((text) => sign[2].test(text)))

export function differenceFor(breach: Breach): string | undefined {
  const found = complaintsOf(breach).map((complaint) => DIFFERENCES.find((each) => explains(each, complaint)))
  return found.every(Boolean) ? found[0]?.name : undefined
}
