// The keywords for values whose children are known one by one. Their code returns early, so it is a whole function.
import { jsonLiteral } from '../literals.ts'
import type { Site } from './site.ts'
import type { FieldSchema, Keywords, Schema, Step } from './vocabulary.ts'

export function tuple(site: Site, { before, items, required }: Keywords['tuple']): string {
  open(site, before)
  items.forEach((item, index) => {
    site.statement(`${site.child} = ${site.data}[${site.key} = ${index}]`)
    const check = (): void => site.checkChild(item, site.child, 'return')
    if (index < required) check()
    else site.if(`${site.data}.length > ${index}`, check)
  })
  return `(e = ${site.failures})`
}

export function fields(site: Site, { before, known, others }: Keywords['fields']): string {
  const { data, key, child, failures, writer } = site
  const isCounted = others !== undefined && 'refuse' in others && hasOneKeyEach(known)
  open(site, before)
  if (isCounted) site.statement(`let count = ${known.length}`)
  const used = known.map(({ keys, required, schema }, index) => {
    readChild(site, keys)
    if (others && keys.length > 1) site.statement(`let alias${index} = ${key}`)
    if (isCounted && !required) site.statement(`if (${child} === undefined) count--`)
    site.checkChild(schema, child, 'return', !required)
    return keys.length > 1 ? `alias${index}` : jsonLiteral(keys[0])
  })
  if (others && 'refuse' in others) {
    const refusal = `(e = ${writer.call('onlyKeys', data, failures, `[${used.join(', ')}]`, ...others.refuse.map(jsonLiteral))})`
    // A plain object with as many keys as good fields has no others, and counting is faster than comparing.
    return isCounted
      ? `(${failures} || ${data}.constructor !== Object || ${writer.call('countKeys', data)} !== count) && ${refusal}`
      : refusal
  }
  if (others) otherKeys(site, used, others)
  return `(e = ${failures})`
}

/** Reads the child under the first of `keys` that is present. The key is written once, which gzip rewards. */
export function readChild(site: Site, keys: FieldSchema['keys'], chaining: '' | '?.' = ''): void {
  const { data, writer } = site
  const key = `${site.key} = ${keys.length > 1 ? writer.call('firstKey', data, writer.value(keys)) : jsonLiteral(keys[0])}`
  const isInherited = keys.some((each) => each in Object.prototype)
  site.statement(`${site.child} = ${isInherited ? writer.call('own', data, key) : `${data}${chaining}[${key}]`}`)
}

const hasOneKeyEach = (known: readonly FieldSchema[]): boolean =>
  known.every(({ keys }) => keys.length === 1) && new Set(known.map(({ keys }) => keys[0])).size === known.length

function open(site: Site, before: readonly Step[]): void {
  site.statement(`let ${site.failures}, ${site.key}, ${site.child}`)
  site.statement(`if (${site.steps(before)}) return e`)
}

function otherKeys(site: Site, known: readonly string[], schema: Schema): void {
  const { data, key, child } = site
  site.for(`${key} in ${data}`, () => {
    if (known.length > 0)
      site.statement(`switch (${key}) { ${known.map((each) => `case ${each}:`).join(' ')} continue }`)
    site.statement(`${child} = ${data}[${key}]`)
    site.checkChild(schema, child, 'break', true)
  })
}
