// The place in a function at which a keyword generates its code. A keyword writes any statements that it needs, and
// returns a condition that holds if the value is bad, with the failure left in `e`.
import type { CodeGen, KeywordCxt, Name } from 'ajv'
import { code, name } from './load-ajv.ts'
import type { Schema, Step } from './vocabulary.ts'
import type { Writer } from './writer.ts'

export class Site {
  readonly gen: CodeGen
  readonly writer: Writer
  /** The value to check. */
  readonly data: Name
  readonly depth: string
  /** Variables are named by level, so that all functions look alike and compress well. */
  readonly child: string
  readonly key: string
  readonly failures: string
  readonly #context: KeywordCxt

  constructor(context: KeywordCxt, writer: Writer) {
    const level = context.it.dataLevel
    this.#context = context
    this.gen = context.gen
    this.writer = writer
    this.data = context.data
    this.depth = level === 0 ? 'depth' : `depth + ${level}`
    this.child = `data${level + 1}`
    this.key = `key${level}`
    this.failures = `failures${level}`
  }

  statement(text: string): void {
    this.gen.code(code(text))
  }

  if(condition: string, then: () => void, otherwise?: () => void): void {
    this.gen.if(code(condition), then, otherwise)
  }

  for(head: string, body: () => void): void {
    this.gen.for(code(head), body)
  }

  steps(steps: readonly Step[]): string {
    return this.writer.steps(steps, this.data, this.depth)
  }

  /** Has Ajv generate the code of a schema, for this value or for the one in `variable`, and returns its condition. */
  check(schema: Schema, variable?: string): string {
    const { schemaPath, errSchemaPath, topSchemaRef } = this.#context.it
    const data = variable === undefined ? undefined : name(variable)
    this.#context.subschema({ schema, schemaPath, errSchemaPath, topSchemaRef, data }, name('valid'))
    return this.writer.condition
  }

  /** Like `check`, but leaves the verdict in `e` for a good value too. */
  settle(schema: Schema): void {
    const condition = this.check(schema)
    if (condition !== 'e') this.statement('call' in schema ? condition : `if (!(${condition})) e = false`)
  }

  /** Checks the child in `variable` and files its failure under the current key. `exit` ends the search for more. */
  checkChild(schema: Schema, variable: string, exit: 'break' | 'return', optional = false): void {
    const isNullable = 'orNull' in schema
    const check = (): void => {
      const condition = this.check(isNullable ? schema.orNull : schema, variable)
      const stop = this.writer.call('at', `${this.failures} ??= []`, 'e', variable, this.key)
      this.statement(`if ((${condition}) && ${stop}) ${exit === 'break' ? exit : `return ${this.failures}`}`)
    }
    if (isNullable) this.if(`${variable} ${optional ? '!=' : '!=='} null`, check)
    else if (optional) this.if(`${variable} !== undefined`, check)
    else check()
  }
}
