// The published JSON Schema of one definition.
import type { Definition } from '../model/module.ts'
import type { JsonSchema } from '../model/types.ts'
import { type Keywords, NOTHING } from './keywords.ts'
import { layOut } from './layout.ts'
import { Names, pointerTo } from './names.ts'
import { type Link, typeSchema } from './type-schema.ts'

const DRAFT = 'http://json-schema.org/draft-07/schema#'

/** A pointer, or the schema to write in place. */
type Target = string | Keywords

interface Followed {
  readonly link: Link
  readonly target: Target
}

/** A definition's schema holds for as long as its links lead to the same targets. */
const written = new WeakMap<Definition, { readonly followed: readonly Followed[]; readonly schema: Keywords }>()

/** Results share their parts with one another: copy one before changing it. */
export function schemaOf(definitions: ReadonlyMap<string, Definition>, id: string): JsonSchema {
  const find = (each: string): Definition => {
    const definition = definitions.get(each)
    if (!definition) throw new Error(`There is no definition with the id ${JSON.stringify(each)}.`)
    return definition
  }
  const { root, description } = unwrap(find(id), find)
  const { order, named } = layOut(root, find)
  const names = new Names()
  const keys = new Map([...named].map((definition) => [definition, names.claim(definition.name, definition.module)]))
  const schemas = new Map<Definition, Keywords>()
  const entries: [string, Keywords][] = []
  const custom = new Map<JsonSchema, Target>()

  function targetOf(link: Link): Target {
    if (link.kind === 'ref') {
      const key = keys.get(find(link.id))
      return key === undefined ? schemas.get(find(link.id))! : pointerTo(key)
    }
    if (!custom.has(link.schema)) custom.set(link.schema, embed(link.schema, names, entries))
    return custom.get(link.schema)!
  }

  for (const definition of order) {
    const schema = write(definition, targetOf)
    schemas.set(definition, schema)
    if (named.has(definition)) entries.push([keys.get(definition)!, schema])
  }
  const body = schemas.get(root)!
  return {
    $schema: DRAFT,
    // Draft-07 ignores whatever stands beside `$ref`.
    ...('$ref' in body ? { allOf: [body] } : body),
    ...(description && { description }),
    ...(entries.length > 0 && { definitions: { ...(body.definitions as Keywords), ...Object.fromEntries(entries) } }),
  }
}

/** A function that returns a model has that model's schema, not a pointer to it. */
function unwrap(root: Definition, find: (id: string) => Definition): { root: Definition; description?: string } {
  let { description } = root
  for (
    const seen = new Set<Definition>();
    root.type.kind === 'ref' && !seen.has(root);
    description ??= root.description
  ) {
    seen.add(root)
    root = find(root.type.id)
  }
  return { root, description }
}

function write(definition: Definition, targetOf: (link: Link) => Target): Keywords {
  const known = written.get(definition)
  if (known?.followed.every(({ link, target }) => target === targetOf(link))) return known.schema
  const { type, direction, description } = definition
  const followed: Followed[] = []
  const body = typeSchema(type, direction, (link) => {
    const target = targetOf(link)
    followed.push({ link, target })
    return typeof target === 'string' ? { $ref: target } : target
  })
  const schema = description ? { ...body, description } : body
  written.set(definition, { followed, schema })
  return schema
}

/** A schema from the `types` option. One that points into itself moves under `definitions`, and its pointers too. */
function embed(schema: JsonSchema, names: Names, entries: [string, Keywords][]): Target {
  if (typeof schema === 'boolean') return schema ? {} : NOTHING
  const { $schema: _draft, $id: _id, ...keywords } = schema
  const text = JSON.stringify(keywords)
  if (!text.includes('"$ref":"#')) return keywords
  const key = names.claim('Custom')
  const rebase = (name: string, value: unknown) =>
    name === '$ref' && typeof value === 'string' ? value.replace(/^#(?=\/|$)/, pointerTo(key)) : value
  entries.push([key, JSON.parse(text, rebase) as Keywords])
  return pointerTo(key)
}
