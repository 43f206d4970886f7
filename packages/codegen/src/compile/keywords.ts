// The code that each keyword of the vocabulary generates.
import type { Json } from '@py-schema/core'
import { jsonLiteral } from '../literals.ts'
import type { Site } from './site.ts'
import type { Keywords, Schema, Step } from './vocabulary.ts'
import { userSchemaName } from './writer.ts'

/** Up to here, comparing with each choice is faster than searching a list of them, and hardly longer. */
const INLINE_CHOICES = 4

export const keywords: { readonly [Name in keyof Keywords]: (site: Site, spec: Keywords[Name]) => string } = {
  steps: (site, steps) => site.steps(steps),

  choices({ data, writer }, { values, code }) {
    const args = [values, ...(code === undefined ? [] : [code])].map((arg: Json) => writer.value(arg))
    const fault = `(e = ${writer.call('literal', data, ...args)})`
    if (values.length > INLINE_CHOICES) return fault
    return [...values.map((value) => `${data} !== ${jsonLiteral(value)}`), fault].join(' && ')
  },

  orNull(site, schema) {
    site.if(
      `${site.data} === null`,
      () => site.statement('e = false'),
      () => site.settle(schema),
    )
    return 'e'
  },

  call: ({ data, depth, writer }, callee) => `(e = ${writer.callee(callee)}(${data}, ${depth}))`,

  list(site, { before, items, after }) {
    const { data, key, child } = site
    const loop = `let ${key} = 0; ${key} < ${data}.length; ${key}++`
    return walk(site, { before, loop, after }, () => site.checkChild(items, child, 'break'))
  },

  record(site, { before, keys, values, after }) {
    const { data, key, child } = site
    return walk(site, { before, loop: `let ${key} in ${data}`, after }, () =>
      site.if(`${child} !== undefined`, () => {
        if (keys) site.checkChild(keys, key, 'break')
        site.checkChild(values, child, 'break')
      }),
    )
  },

  tuple(site, { before, items, required }) {
    open(site, before)
    items.forEach((item, index) => {
      site.statement(`${site.child} = ${site.data}[${site.key} = ${index}]`)
      const check = (): void => site.checkChild(item, site.child, 'return')
      if (index < required) check()
      else site.if(`${site.data}.length > ${index}`, check)
    })
    return `(e = ${site.failures})`
  },

  fields(site, { before, known, others }) {
    open(site, before)
    const used = known.map(({ keys, required, schema }, index) => {
      read(site, keys, '')
      if (others && keys.length > 1) site.statement(`let alias${index} = ${site.key}`)
      site.checkChild(schema, site.child, 'return', !required)
      return keys.length > 1 ? `alias${index}` : jsonLiteral(keys[0])
    })
    if (others) otherKeys(site, used, others)
    return `(e = ${site.failures})`
  },

  tagged(site, { keys, branches }) {
    const { data, key, child, writer } = site
    const tags = writer.value(branches.flatMap((branch) => branch.tags))
    // Ajv's generator has no node for a switch, and a chain of conditions would nest as deep as it is long.
    site.statement(`{ let ${key}, ${child}`)
    read(site, keys, '?.')
    site.statement(`switch (${child}) { default: e = ${writer.call('badTag', data, key, writer.value(keys), tags)}`)
    for (const { tags, schema } of branches) {
      site.statement(`break; ${tags.map((tag) => `case ${jsonLiteral(tag)}:`).join(' ')}`)
      site.settle(schema)
    }
    site.statement('} }')
    return 'e'
  },

  branches: ({ data, depth, writer }, callees) =>
    `(e = ${writer.call('union', data, depth, `[${callees.map((callee) => writer.callee(callee)).join(', ')}]`)})`,

  userSchema: ({ data, depth, writer }, index) =>
    `(e = ${writer.call('userSchema', data, depth, userSchemaName(index))})`,
}

/** Starts a function that checks its value's children one by one. */
function open(site: Site, before: readonly Step[]): void {
  site.statement(`let ${site.failures}, ${site.key}, ${site.child}`)
  site.statement(`if (${site.steps(before)}) return e`)
}

interface Walk {
  readonly before: readonly Step[]
  readonly loop: string
  readonly after: readonly Step[]
}

function walk(site: Site, { before, loop, after }: Walk, body: () => void): string {
  site.if(`!(${site.steps(before)})`, () => {
    site.statement(`let ${site.failures}`)
    site.for(loop, () => {
      site.statement(`let ${site.child} = ${site.data}[${site.key}]`)
      body()
    })
    site.statement(after.length > 0 ? `(e = ${site.failures}) || ${site.steps(after)}` : `e = ${site.failures}`)
  })
  return 'e'
}

function otherKeys(site: Site, known: readonly string[], schema: Schema): void {
  const { data, key, child } = site
  site.for(`let ${key} in ${data}`, () => {
    if (known.length > 0)
      site.statement(`switch (${key}) { ${known.map((each) => `case ${each}:`).join(' ')} continue }`)
    site.statement(`${child} = ${data}[${key}]`)
    site.checkChild(schema, child, 'break', true)
  })
}

/** Reads the child under the first of `keys` that is present. The key is written once, which gzip rewards. */
function read(site: Site, keys: readonly [string, ...string[]], chaining: '' | '?.'): void {
  const { data, writer } = site
  const key = `${site.key} = ${keys.length > 1 ? writer.call('firstKey', data, writer.value(keys)) : jsonLiteral(keys[0])}`
  const isInherited = keys.some((each) => each in Object.prototype)
  site.statement(`${site.child} = ${isInherited ? writer.call('own', data, key) : `${data}${chaining}[${key}]`}`)
}
