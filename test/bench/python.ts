// Models as Pydantic source.
import { fieldsOf, type Model, type Shape } from './models.ts'

export const PYTHON_IMPORTS = `from datetime import datetime
from typing import Annotated, Literal
from uuid import UUID

from pydantic import BaseModel, EmailStr, Field
`

function constrained(base: string, limits: Record<string, unknown>): string {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined)
  return given.length > 0
    ? `Annotated[${base}, Field(${given.map(([key, value]) => `${key}=${JSON.stringify(value)}`).join(', ')})]`
    : base
}

function annotation(shape: Shape): string {
  switch (shape.kind) {
    case 'string':
      return constrained('str', { min_length: shape.min, max_length: shape.max, pattern: shape.pattern })
    case 'integer':
    case 'number':
      return constrained(shape.kind === 'integer' ? 'int' : 'float', { ge: shape.min, le: shape.max })
    case 'choice':
      return `Literal${JSON.stringify(shape.values)}`
    case 'list':
      return `list[${annotation(shape.of)}]`
    case 'map':
      return `dict[str, ${annotation(shape.of)}]`
    case 'nullable':
      return `${annotation(shape.of)} | None`
    case 'model':
      return shape.name
    case 'tagged':
      return constrained(shape.names.join(' | '), { discriminator: shape.key })
    default:
      return { boolean: 'bool', email: 'EmailStr', uuid: 'UUID', datetime: 'datetime' }[shape.kind]
  }
}

export function pythonOf(model: Model): string {
  if ('alias' in model) return `\n\n${model.name} = ${annotation(model.alias)}\n`
  const lines = fieldsOf(model.fields).map(
    ({ key, shape, optional }) => `    ${key}: ${annotation(shape)}${optional ? ' = None' : ''}\n`,
  )
  return `\n\nclass ${model.name}(BaseModel${model.closed ? ', extra="forbid"' : ''}):\n${lines.join('')}`
}
