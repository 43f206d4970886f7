// The place in a function at which a keyword generates its code. Every keyword leaves its verdict in `e`, and a
// container gathers its children's failures in a list of its own.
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

  /** Has Ajv generate the code of a schema, for this value or for the one in `variable`. */
  check(schema: Schema, variable?: string): void {
    const { schemaPath, errSchemaPath, topSchemaRef } = this.#context.it
    const data = variable === undefined ? undefined : name(variable)
    this.#context.subschema({ schema, schemaPath, errSchemaPath, topSchemaRef, data }, name('valid'))
  }

  /** Checks the child in `variable` and files its failure under `key`. `exit` runs when no more are wanted. */
  checkChild(schema: Schema, variable: string, key: string, exit: 'break' | 'return', optional = false): void {
    const isNullable = 'orNull' in schema
    const check = (): void => {
      this.check(isNullable ? schema.orNull : schema, variable)
      const stop = this.writer.call('at', `${this.failures} ??= []`, 'e', variable, key)
      this.statement(`if (e && ${stop}) ${exit === 'break' ? exit : `return ${this.failures}`}`)
    }
    if (isNullable) this.if(`${variable} ${optional ? '!=' : '!=='} null`, check)
    else if (optional) this.if(`${variable} !== undefined`, check)
    else check()
  }

  /** An expression for the fault of a value that is no object. Its first half settles plain objects with one load. */
  notObject(code?: string): string {
    const args = code === undefined ? [] : [JSON.stringify(code)]
    return `${this.data}?.constructor !== Object && ${this.writer.call('object', this.data, ...args)}`
  }
}
