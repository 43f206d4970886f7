// `\p{…}`. Rust is lax about the case and spacing of names, and JavaScript is not.
import { Untranslatable } from './tree.ts'

const KEYS: ReadonlyMap<string, string> = new Map([
  ['gc', 'gc='],
  ['generalcategory', 'gc='],
  ['sc', 'sc='],
  ['script', 'sc='],
  ['scx', 'scx='],
  ['scriptextensions', 'scx='],
])

/** Names that JavaScript has and Rust lacks, or that Rust reads otherwise once their case is gone. */
const UNSHARED = /^(?:cs|surrogate|zzzz|unknown|cwkcf|changeswhennfkccasefolded|isc)$/

const squeeze = (name: string): string => name.replaceAll(/[ _-]/g, '').toLowerCase()

/** The JavaScript escape for what stands between the braces. */
export function propertyNamed(text: string): string {
  const [, key, name = ''] = /^(?:([\w -]+)[:=])?([\w -]+)$/.exec(text) ?? []
  const prefixes = key === undefined ? ['', 'sc='] : [KEYS.get(squeeze(key)) ?? '?']
  const words = name.replace(/^is/i, '').match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []
  const title = words.map((word) => word[0]!.toUpperCase() + word.slice(1).toLowerCase())
  const spellings = [name, title.join('_'), title.join(''), words.join('').toUpperCase()]
  const escape = prefixes.flatMap((prefix) => spellings.map((each) => `\\p{${prefix}${each}}`)).find(isValid)
  if (escape && !/\d/.test(name) && !UNSHARED.test(squeeze(name))) return escape
  throw new Untranslatable(`\\p{${text}} is not a Unicode property that both engines know`)
}

function isValid(escape: string): boolean {
  try {
    return Boolean(new RegExp(escape, 'u'))
  } catch {
    return false
  }
}
