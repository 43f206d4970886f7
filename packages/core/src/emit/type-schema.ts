import { defined } from '../defined.ts'
import type { ArrayType, Direction, Reference, SchemaType, Type } from '../model/types.ts'
import { formatSchema } from './formats.ts'
import { type Keywords, NOTHING, unlessEmpty } from './keywords.ts'
import { objectSchema, presence } from './objects.ts'
import { decimalSchema, numberSchema, stringSchema } from './scalars.ts'

/** A part of a type whose schema depends on the document that it is written in. */
export type Link = Reference | SchemaType

const JSON_TYPES = ['object', 'array', 'null', 'string', 'boolean', 'integer', 'number']

export function typeSchema(type: Type, direction: Direction, follow: (link: Link) => Keywords): Keywords {
  const write = (inner: Type) => typeSchema(inner, direction, follow)
  switch (type.kind) {
    case 'any':
      return { anyOf: JSON_TYPES.map((name) => ({ type: name })) }
    case 'never':
      return NOTHING
    case 'null':
    case 'boolean':
      return { type: type.kind }
    case 'blob':
      return { type: 'string', format: 'binary' }
    case 'number':
      return numberSchema(type)
    case 'string':
      return stringSchema(type)
    case 'format':
      return formatSchema(type, direction)
    case 'decimal':
      return decimalSchema(type)
    case 'literal':
      return type.values.length > 0 ? { enum: [...new Set(type.values)] } : NOTHING
    case 'array':
      return defined({ type: 'array', items: write(type.items), ...itemCounts(type, direction) })
    case 'tuple': {
      const items = unlessEmpty(type.items.map(write))
      return defined({ type: 'array', items, minItems: type.required, maxItems: type.items.length })
    }
    case 'record': {
      const keys = write(type.keys)
      const takesAnyKey = type.keys.kind === 'any' || (keys.type === 'string' && Object.keys(keys).length === 1)
      return defined({
        type: 'object',
        propertyNames: takesAnyKey ? undefined : keys,
        additionalProperties: write(type.values),
        minProperties: type.minLength,
        maxProperties: type.maxLength,
      })
    }
    case 'object':
      return objectSchema(type, write)
    case 'union':
      return type.members.length > 0 ? { anyOf: type.members.map(write) } : NOTHING
    case 'tagged': {
      // Each branch checks its own tag, but may have a default for it, which the union does not use.
      const hasTag = type.keys.length === 1 ? { required: [...type.keys] } : { allOf: [{ anyOf: presence(type.keys) }] }
      return { type: 'object', ...hasTag, ...write({ kind: 'union', members: type.branches.map((each) => each.type) }) }
    }
    case 'schema':
    case 'ref':
      return follow(type)
  }
}

/** A set takes repeated items and counts them once, which draft-07 cannot do. It sends none. */
function itemCounts({ container, minLength, maxLength }: ArrayType, direction: Direction): Keywords {
  const isSet = container === 'set' || container === 'frozenset'
  if (isSet && direction === 'input') return { minItems: minLength }
  return { minItems: minLength, maxItems: maxLength, uniqueItems: isSet || undefined }
}
