// The code that each keyword of the vocabulary generates for a test.
import { jsonLiteral } from '../literals.ts'
import { fields } from './fields.ts'
import type { Site } from './site.ts'
import type { Keywords } from './vocabulary.ts'
import { differences } from './writer.ts'

export const keywords: { readonly [Name in keyof Keywords]: (site: Site, spec: Keywords[Name]) => void } = {
  steps: (site, steps) => site.steps(steps),

  choices(site, { values }) {
    const { data, writer } = site
    const list = writer.choices(values)
    site.rejectIf(list.startsWith('[') ? differences(`${data}`, values).join(' && ') : `!${list}.includes(${data})`)
  },

  orNull: (site, schema) => site.if(`${site.data} !== null`, () => site.check(schema)),

  call(site, callee) {
    const call = `${site.writer.callee(callee)}(${site.data}, ${site.depth})`
    if (site.isRoot) site.statement(`return ${call}`)
    else site.rejectIf(call)
  },

  list(site, { before, items, after }) {
    const { data, key } = site
    site.steps(before)
    site.for(`let ${key} = 0; ${key} < ${data}.length; ${key}++`, () => site.checkChild(items, `${data}[${key}]`))
    site.steps(after)
  },

  record(site, { before, keys, values, after }) {
    const { data, key } = site
    site.steps(before)
    site.for(`let ${key} in ${data}`, () => {
      if (keys) site.if(`${data}[${key}] !== undefined`, () => site.check(keys, key))
      site.checkChild(values, `${data}[${key}]`, true)
    })
    site.steps(after)
  },

  tuple(site, { before, items, required }) {
    site.steps(before)
    items.forEach((item, index) => {
      const check = (): void => site.checkChild(item, `${site.data}[${index}]`)
      if (index < required) check()
      else site.if(`${site.data}.length > ${index}`, check)
    })
  },

  fields,

  tagged(site, { keys, branches }) {
    // Ajv's generator has no node for a switch, and a chain of conditions would nest as deep as it is long.
    site.statement(`switch (${site.writer.child(`${site.data}`, keys, '?.')}) { default: return true`)
    for (const { tags, schema } of branches) {
      site.statement(tags.map((tag) => `case ${jsonLiteral(tag)}:`).join(' '))
      site.check(schema)
      site.statement('break')
    }
    site.statement('}')
  },

  branches: (site, callees) => site.rejectIf(site.writer.union(callees, `${site.data}`, site.depth)),

  userSchema: (site, index) => site.rejectIf(site.writer.userSchema(index, `${site.data}`, site.depth)),
}
