// Where our verdict is knowingly not the server's. docs/differences.md gives the reason for each, under the same name.
import type { Breach } from './rules.ts'

/** One of our issues or one of the server's errors, with the text that it is about. */
interface Complaint {
  readonly by: 'us' | 'server'
  readonly code: string
  readonly text: string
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
  if (issues.length === 0) return errors.map(({ type, input }) => ({ by: 'server', code: type, text: input }))
  return issues.flatMap(({ path, code }) => ({
    by: 'us',
    code,
    text: `${path.reduce((at: any, key) => at?.[key], value)}`,
  }))
}

export function differenceFor(breach: Breach): string | undefined {
  const names = complaintsOf(breach).map(
    ({ by, code, text }) =>
      DIFFERENCES.find(({ signs }) => signs.some((sign) => sign[0] === by && sign[1].test(code) && sign[2].test(text)))
        ?.name,
  )
  return names.every(Boolean) ? names[0] : undefined
}
