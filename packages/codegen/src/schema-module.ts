// The `?schema` module: the published JSON Schemas, as literals that a bundler can drop one by one.
import { type Export, type JsonSchema, type ModuleModel, type RefusedExport, schemaOf } from '@py-schema/core'
import type { Helper } from './compile/vocabulary.ts'
import { pureCall } from './compile/writer.ts'
import { exportAll, runtimeImport } from './layout/exports.ts'
import { jsonLiteral, propertyKey, stringLiteral } from './literals.ts'
import { reasonOf } from './refusal.ts'

export function emitSchemaModule(input: ModuleModel, output: ModuleModel): string {
  const helpers = new Set<Helper>()
  /** A name for the text of each entry of `definitions`, which many exports repeat. */
  const shared = new Map<string, string>()
  /** The same by identity, which spares writing the text again. */
  const met = new Map<unknown, string>()
  const outputs = new Map(output.exports.map((entry) => [entry.name, entry]))

  const share = (schema: unknown): string => {
    if (!met.has(schema)) {
      const text = jsonLiteral(schema)
      if (!shared.has(text)) shared.set(text, `shared${shared.size}`)
      met.set(schema, shared.get(text)!)
    }
    return met.get(schema)!
  }
  const literal = (schema: JsonSchema): string => {
    if (typeof schema === 'boolean' || !schema.definitions) return jsonLiteral(schema)
    const definitions = Object.entries(schema.definitions).map(([key, each]) => `${propertyKey(key)}:${share(each)}`)
    const entries = Object.entries(schema).map(
      ([key, value]) =>
        `${propertyKey(key)}:${key === 'definitions' ? `{${definitions.join(',')}}` : jsonLiteral(value)}`,
    )
    return `{${entries.join(',')}}`
  }
  const refusal = ({ name, problem }: RefusedExport): string =>
    pureCall(helpers, 'refused', stringLiteral(reasonOf(name, problem)))
  const side = (model: ModuleModel, entry: Export, key: 'input' | 'output'): string =>
    entry.kind === 'refused'
      ? refusal(entry)
      : literal(schemaOf(model.definitions, entry.kind === 'function' ? entry[key] : entry.definition))

  const valueOf = (entry: Export): string => {
    const sent = outputs.get(entry.name)
    if (entry.kind === 'refused' && sent?.kind !== 'type') return refusal(entry)
    return `{ input: ${side(input, entry, 'input')}, output: ${side(sent ? output : input, sent ?? entry, 'output')} }`
  }

  const exports = exportAll(input.exports.map((entry) => [entry.name, valueOf(entry)]))
  return runtimeImport(helpers) + [...shared].map(([text, name]) => `const ${name} = ${text};\n`).join('') + exports
}
