// The `?schema` module: the published JSON Schemas, as literals that a bundler can drop one by one.
import { type Export, type JsonSchema, type ModuleModel, type RefusedExport, schemaOf } from '@py-schema/core'
import type { Helper } from './compile/vocabulary.ts'
import { pureCall } from './compile/writer.ts'
import { exportAll, runtimeImport } from './layout/exports.ts'
import { jsonLiteral, objectLiteral, stringLiteral } from './literals.ts'
import { reasonOf } from './refusal.ts'

const texts = new WeakMap<object, string>()

/** Schemas share their parts: a model's `properties` is one object in its own schema and in those of its users. */
function textOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return jsonLiteral(value)
  if (!texts.has(value)) texts.set(value, 'properties' in value ? objectLiteral(value, textOf) : jsonLiteral(value))
  return texts.get(value)!
}

export function emitSchemaModule(input: ModuleModel, output: ModuleModel): string {
  const helpers = new Set<Helper>()
  /** A name for the text of each entry of `definitions`, which many exports repeat. */
  const shared = new Map<string, string>()
  const outputs = new Map(output.exports.map((entry) => [entry.name, entry]))

  const share = (schema: unknown): string => {
    const text = textOf(schema)
    if (!shared.has(text)) shared.set(text, `shared${shared.size}`)
    return shared.get(text)!
  }
  const part = (value: unknown, key: string): string =>
    key === 'definitions' && value ? objectLiteral(value, share) : textOf(value)
  const literal = (schema: JsonSchema): string =>
    typeof schema === 'boolean' ? String(schema) : objectLiteral(schema, part)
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
