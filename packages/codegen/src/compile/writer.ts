// What the keywords share while they write one unit: its imports, its constants and its ways of calling.
import type { Json } from '@py-schema/core'
import type { Code } from 'ajv'
import { jsonLiteral, regexLiteral } from '../literals.ts'
import { OWN_NAME, referenceName } from './unit.ts'
import type { Callee, Helper, Step } from './vocabulary.ts'

export const localName = (index: number): string => (index === 0 ? OWN_NAME : `${OWN_NAME}_f${index}`)
export const userSchemaName = (index: number): string => `${OWN_NAME}_s${index}`

export class Writer {
  readonly helpers = new Set<Helper>()
  /** The name of each constant, by its text. */
  readonly constants = new Map<string, string>()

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

  /** An expression for the fault of the first step that finds one. */
  steps(steps: readonly Step[], data: Code, depth: string): string {
    return steps.map((step) => this.#step(step, data, depth)).join(' || ')
  }

  #step({ helper, args, measure, regex, deep }: Step, data: Code, depth: string): string {
    const subject = measure === 'length' ? `${data}.length` : measure ? this.call(measure, data) : data
    if (regex === undefined)
      return this.call(helper, subject, ...(deep ? [depth] : []), ...args.map((arg) => this.value(arg)))
    const literal = regexLiteral(regex)
    // The helper falls back on the expression's own source, which most patterns equal.
    const rest = args.filter((arg) => `/${arg}/u` !== literal).map((arg) => this.value(arg))
    return this.call(helper, subject, this.#constant(literal), ...rest)
  }

  #constant(text: string): string {
    if (!this.constants.has(text)) this.constants.set(text, `${OWN_NAME}_c${this.constants.size}`)
    return this.constants.get(text)!
  }
}
