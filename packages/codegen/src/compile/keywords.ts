// The code that each keyword of the vocabulary generates.
import type { Json } from '@py-schema/core'
import { jsonLiteral } from '../literals.ts'
import type { Site } from './site.ts'
import type { Keywords, Schema, Step } from './vocabulary.ts'
import { userSchemaName } from './writer.ts'

/** Up to here, comparing with each choice is faster than searching a list of them, and hardly longer. */
const INLINE_CHOICES = 4

export const keywords: { readonly [Name in keyof Keywords]: (site: Site, spec: Keywords[Name]) => void } = {
  steps: (site, steps) => site.statement(`e = ${site.steps(steps)}`),

  choices(site, { values, code }) {
    const { data, writer } = site
    const args = [values, ...(code === undefined ? [] : [code])].map((arg: Json) => writer.value(arg))
    if (values.length > INLINE_CHOICES) return site.statement(`e = ${writer.call('literal', data, ...args)}`)
    const differs = values.map((value) => `${data} !== ${jsonLiteral(value)}`).join(' && ')
    site.statement(`e = ${differs} && ${writer.call('notLiteral', ...args)}`)
  },

  orNull: (site, schema) =>
    site.if(
      `${site.data} === null`,
      () => site.statement('e = false'),
      () => site.check(schema),
    ),

  call: (site, callee) => site.statement(`e = ${site.writer.callee(callee)}(${site.data}, ${site.depth})`),

  list(site, { before, items, after }) {
    const { data, key, child } = site
    walk(site, site.steps(before), `let ${key} = 0; ${key} < ${data}.length; ${key}++`, after, () =>
      site.checkChild(items, child, key, 'break'),
    )
  },

  record(site, { keys, values, after }) {
    const { data, key, child } = site
    walk(site, site.notObject('dict_type'), `let ${key} in ${data}`, after, () =>
      site.if(`${child} !== undefined`, () => {
        if (keys) site.checkChild(keys, key, key, 'break')
        site.checkChild(values, child, key, 'break')
      }),
    )
  },

  tuple(site, { before, items, required }) {
    open(site, site.steps(before))
    items.forEach((item, index) => {
      site.statement(`${site.child} = ${site.data}[${index}]`)
      const check = (): void => site.checkChild(item, site.child, `${index}`, 'return')
      if (index < required) check()
      else site.if(`${site.data}.length > ${index}`, check)
    })
    site.statement(`e = ${site.failures}`)
  },

  fields(site, { code, known, others }) {
    const { data, failures, writer } = site
    open(site, site.notObject(code))
    const used = known.map(({ keys, required, schema }, index) => {
      const key = read(site, keys, `alias${index}`)
      site.checkChild(schema, site.child, key, 'return', !required)
      return key
    })
    if (others === 'ignore') return site.statement(`e = ${failures}`)
    const hasAliases = known.some(({ keys }) => keys.length > 1)
    const list = hasAliases ? `[${used.join(', ')}]` : writer.value(known.map(({ keys }) => keys[0]))
    if ('schema' in others) return otherKeys(site, list, others.schema)
    site.statement(`e = ${writer.call('onlyKeys', data, list, failures, ...others.refuse.map(jsonLiteral))}`)
  },

  tagged(site, { keys, branches }) {
    const { child, writer } = site
    site.if(`!(e = ${site.notObject('model_attributes_type')})`, () => {
      site.statement(`let ${child}`)
      const key = read(site, keys, `alias${site.key}`)
      const tags = writer.value(branches.flatMap((branch) => branch.tags))
      // Ajv's generator has no node for a switch, and a chain of conditions would nest as deep as it is long.
      site.statement(`switch (${child}) { default: e = ${writer.call('badTag', child, key, writer.value(keys), tags)}`)
      for (const { tags, schema } of branches) {
        site.statement(`break; ${tags.map((tag) => `case ${jsonLiteral(tag)}:`).join(' ')}`)
        site.check(schema)
      }
      site.statement('}')
    })
  },

  branches(site, callees) {
    const branches = `[${callees.map((callee) => site.writer.callee(callee)).join(', ')}]`
    site.statement(`e = ${site.writer.call('union', site.data, site.depth, branches)}`)
  },

  userSchema: (site, index) =>
    site.statement(`e = ${site.writer.call('userSchema', site.data, site.depth, userSchemaName(index))}`),
}

/** Starts a function that checks its value's children one by one. */
function open(site: Site, guard: string): void {
  site.statement(`let ${site.failures}, ${site.child}`)
  site.statement(`if ((e = ${guard})) return e`)
}

function walk(site: Site, guard: string, loop: string, after: readonly Step[], body: () => void): void {
  site.if(`!(e = ${guard})`, () => {
    site.statement(`let ${site.failures}`)
    site.for(loop, () => {
      site.statement(`let ${site.child} = ${site.data}[${site.key}]`)
      body()
    })
    site.statement(`e = ${site.failures}${after.length > 0 ? ` || ${site.steps(after)}` : ''}`)
  })
}

function otherKeys(site: Site, known: string, schema: Schema): void {
  const { data, key, child } = site
  site.for(`let ${key} in ${data}`, () =>
    site.if(`!${known}.includes(${key}) && (${child} = ${data}[${key}]) !== undefined`, () =>
      site.checkChild(schema, child, key, 'break'),
    ),
  )
  site.statement(`e = ${site.failures}`)
}

/** Reads the child under the first of `keys` that is present, and returns an expression for that key. */
function read(site: Site, keys: readonly [string, ...string[]], variable: string): string {
  const { data, writer } = site
  const key = keys.length > 1 ? variable : jsonLiteral(keys[0])
  if (keys.length > 1) site.statement(`let ${variable} = ${writer.call('firstKey', data, writer.value(keys))}`)
  const isInherited = keys.some((each) => each in Object.prototype)
  site.statement(`${site.child} = ${isInherited ? writer.call('own', data, key) : `${data}[${key}]`}`)
  return key
}
