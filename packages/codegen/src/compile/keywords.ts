// The code that each keyword of the vocabulary generates.
import { jsonLiteral } from '../literals.ts'
import { fields, readChild, tuple } from './fields.ts'
import type { Site } from './site.ts'
import type { Keywords, Step } from './vocabulary.ts'
import { userSchemaName } from './writer.ts'

/** Up to here, comparing with each choice is faster than searching a list of them, and hardly longer. */
const INLINE_CHOICES = 4

export const keywords: { readonly [Name in keyof Keywords]: (site: Site, spec: Keywords[Name]) => string } = {
  steps: (site, steps) => site.steps(steps),

  choices({ data, writer }, { values, code }) {
    const fault = (list: string): string =>
      `(e = ${writer.call('literal', data, list, ...(code === undefined ? [] : [jsonLiteral(code)]))})`
    if (values.length > INLINE_CHOICES) return fault(writer.value(values))
    return [...values.map((value) => `${data} !== ${jsonLiteral(value)}`), fault(jsonLiteral(values))].join(' && ')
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

  tuple,
  fields,

  tagged(site, { keys, branches }) {
    const { data, key, child, writer } = site
    const tags = writer.value(branches.flatMap((branch) => branch.tags))
    // Ajv's generator has no node for a switch, and a chain of conditions would nest as deep as it is long.
    site.statement(`{ let ${key}, ${child}`)
    readChild(site, keys, '?.')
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
