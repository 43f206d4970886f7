// The type of a JSON Schema from the `types` option, as far as TypeScript can tell. It errs on the wide side.
import type { Primitive, Type } from '@py-schema/core'

const ANY: Type = { kind: 'any' }

const isPrimitive = (value: unknown): value is Primitive =>
  value === null || /^(string|number|boolean)$/.test(typeof value)
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function typeOfSchema(schema: unknown): Type {
  if (!isObject(schema)) return schema === false ? { kind: 'never' } : ANY
  const values = 'const' in schema ? [schema.const] : schema.enum
  if (Array.isArray(values) && values.every(isPrimitive)) return { kind: 'literal', values }
  if (schema.type !== undefined) {
    const names = [schema.type, schema.nullable === true ? 'null' : []].flat()
    return { kind: 'union', members: names.map((name) => typeNamed(name, schema)) }
  }
  const branches = schema.anyOf ?? schema.oneOf
  return Array.isArray(branches) ? { kind: 'union', members: branches.map(typeOfSchema) } : ANY
}

function typeNamed(name: unknown, schema: Record<string, unknown>): Type {
  switch (name) {
    case 'null':
    case 'boolean':
    case 'string':
      return { kind: name }
    case 'integer':
    case 'number':
      return { kind: 'number', integer: false }
    case 'array':
      return { kind: 'array', items: typeOfSchema(schema.items) }
    case 'object': {
      const required = Array.isArray(schema.required) ? schema.required : []
      const fields = Object.entries(isObject(schema.properties) ? schema.properties : {}).map(([key, each]) => ({
        keys: [key] as const,
        type: typeOfSchema(each),
        required: required.includes(key),
      }))
      return {
        kind: 'object',
        fields,
        extra: schema.patternProperties ? ANY : typeOfSchema(schema.additionalProperties),
      }
    }
    default:
      return ANY
  }
}
