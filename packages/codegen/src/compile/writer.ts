// What the keywords share while they write one unit: its imports, its constants and its ways of calling.
import type { Json } from '@py-schema/core'
import type { Code } from 'ajv'
import { jsonLiteral, regexLiteral } from '../literals.ts'
import { OWN_NAME, referenceName } from './unit.ts'
import type { Callee, Helper, Step } from './vocabulary.ts'

export const localName = (index: number): string => (index === 0 ? OWN_NAME : `${OWN_NAME}_f${index}`)
export const userSchemaName = (index: number): string => `${OWN_NAME}_s${index}`

/** Cheap tests that every bad value meets and few good ones do. Written in place, they spare the helper's call. */
const SUSPICIONS: { readonly [Name in Helper]?: (value: string, limit: number) => string } = {
  string: (value) => `typeof ${value} !== "string"`,
  boolean: (value) => `typeof ${value} !== "boolean"`,
  number: (value) => `!Number.isFinite(${value})`,
  integer: (value) => `!Number.isSafeInteger(${value})`,
  array: (value) => `!Array.isArray(${value})`,
  object: (value) => `${value}?.constructor !== Object`,
  gt: (value, limit) => `${value} <= ${limit}`,
  ge: (value, limit) => `${value} < ${limit}`,
  lt: (value, limit) => `${value} >= ${limit}`,
  le: (value, limit) => `${value} > ${limit}`,
  // A code point takes one or two units.
  minLength: (value, limit) => `${value}.length < ${2 * limit - 1}`,
  maxLength: (value, limit) => `${value}.length > ${limit}`,
}

export class Writer {
  readonly helpers = new Set<Helper>()
  /** The name of each constant, by its text. */
  readonly constants = new Map<string, string>()

  /** What the keyword that Ajv last ran returned. */
  condition = ''

  helper(name: Helper): string {
    this.helpers.add(name)
    return name
  }

  call(helper: Helper, ...args: readonly (string | Code)[]): string {
    return `${this.helper(helper)}(${args.join(', ')})`
  }

  /** Arrays and objects become constants, so that a check does not make them anew. */
  value(value: Json): string {
    return typeof value === 'object' && value !== null ? this.#constant(jsonLiteral(value)) : jsonLiteral(value)
  }

  callee(callee: Callee): string {
    if ('helper' in callee) return this.helper(callee.helper)
    return 'local' in callee ? localName(callee.local) : referenceName(callee.reference)
  }

  /** A condition that holds if a step finds a fault, which it then leaves in `e`. */
  steps(steps: readonly Step[], data: Code, depth: string): string {
    return steps.map((step) => this.#step(step, data, depth)).join(' || ')
  }

  #step({ helper, args, measure, regex, deep }: Step, data: Code, depth: string): string {
    const subject = measure === 'length' ? `${data}.length` : measure ? this.call(measure, data) : `${data}`
    if (regex !== undefined) return this.#pattern(subject, regex, args[0] as string)
    const fault = `(e = ${this.call(helper, subject, ...(deep ? [depth] : []), ...args.map((arg) => this.value(arg)))})`
    const suspicion = measure ? undefined : SUSPICIONS[helper]?.(subject, args[0] as number)
    return suspicion ? `${suspicion} && ${fault}` : fault
  }

  #pattern(subject: string, source: string, original: string): string {
    const literal = regexLiteral(source)
    const regex = this.#constant(literal)
    const shown = `/${original}/u` === literal ? `${regex}.source` : jsonLiteral(original)
    return `!${regex}.test(${subject}) && (e = ${this.call('mismatch', shown)})`
  }

  #constant(text: string): string {
    if (!this.constants.has(text)) this.constants.set(text, `${OWN_NAME}_c${this.constants.size}`)
    return this.constants.get(text)!
  }
}
