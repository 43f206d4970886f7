import type { Type } from './types.ts'

/** The ids that a type refers to, once for each use. */
export function referencesIn(type: Type, into: string[] = []): string[] {
  if (type.kind === 'ref') into.push(type.id)
  for (const child of childrenOf(type)) referencesIn(child, into)
  return into
}

function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'array':
      return [type.items]
    case 'tuple':
      return type.items
    case 'record':
      return [type.keys, type.values]
    case 'object':
      return [...type.fields.map((field) => field.type), type.extra]
    case 'union':
      return type.members
    case 'tagged':
      return type.branches.map((branch) => branch.type)
    default:
      return []
  }
}
