// What a class's methods and decorators add to its fields: validators, serializers and computed fields.

import { argument, type Arguments, NO_ARGUMENTS, positionalValues } from '../../evaluate/arguments.ts'
import { ancestryOf, methodOf, ownAttribute } from '../../evaluate/classes.ts'
import { perClass } from '../../evaluate/world.ts'
import { evaluate } from '../../evaluate/expression.ts'
import { type Place, placeOf } from '../../evaluate/site.ts'
import { libraryName, textOf, type Value } from '../../evaluate/value.ts'
import { needed, refusal } from '../../lower/context.ts'
import type { FieldSpec } from '../../lower/fields.ts'
import type { Metadata, Serializer } from '../../lower/metadata.ts'
import { declaredReturn } from '../../lower/serializers.ts'
import { aliasesIn, serializerOf } from './field.ts'
import { rewritersOf } from './rewriters.ts'

export interface Methods {
  readonly hooks: readonly { readonly what: string; readonly place: Place }[]
  /** `*` among the fields stands for all. */
  readonly perField: readonly { readonly fields: readonly string[]; readonly metadata: Metadata }[]
  readonly computed: readonly FieldSpec[]
  readonly serializer?: Serializer
}

const CONSTRUCTION = ['__init__', '__post_init__', 'model_post_init', '__get_pydantic_core_schema__']

/** Each decorated member that a subclass has not replaced, with one of its decorators. */
const decoratedMembers = perClass((subject) => {
  const members = new Map<string, { method: Value; decorators: Value[]; place: Place }>()
  for (const owner of ancestryOf(subject).order.toReversed()) {
    for (const [name, bindings] of owner.body.bindings.byName) {
      // A property's setter comes later and has the same name, so it is the first definition that counts.
      const decorated = bindings.find(({ statement }) => statement.kind === 'function' && statement.decorators.length)
      const { statement } = decorated ?? bindings.at(-1)!
      const isCall =
        statement.kind === 'assign' &&
        !statement.annotation &&
        statement.value?.kind === 'call' &&
        statement.value.callee.kind === 'call'
      if (statement.kind !== 'function' && !isCall) continue
      const method = ownAttribute(owner, name)
      if (!method) continue
      const site = { scope: owner.body, ...(decorated ?? bindings.at(-1)!) }
      const place = placeOf(site, statement)
      if (statement.kind === 'function' && method.kind === 'function') {
        const decorators = statement.decorators.map((each) => evaluate(each, method.header))
        // Without a decorator of its own, an override keeps the role that its base gave the name.
        const inherited = decorators.some((each) => libraryName(each)?.startsWith('pydantic.'))
          ? []
          : (members.get(name)?.decorators ?? [])
        members.set(name, {
          method: { ...method, definition: statement },
          decorators: [...decorators, ...inherited],
          place,
        })
      } else if (statement.kind === 'assign' && statement.value?.kind === 'call') {
        // `check = field_validator('a')(function)`.
        const [applied] = statement.value.arguments
        if (applied)
          members.set(name, {
            method: evaluate(applied.value, site),
            decorators: [evaluate(statement.value.callee, site)],
            place,
          })
      }
    }
  }
  return members
})

export const methodsOf = perClass((subject): Methods => {
  const hooks = [...rewritersOf(subject)]
  const perField: Methods['perField'][number][] = []
  const computed: FieldSpec[] = []
  let serializer: Serializer | undefined
  for (const name of CONSTRUCTION) {
    const method = methodOf(subject, name)
    if (method) hooks.push({ what: `runs \`${method.name}\``, place: method.place })
  }
  for (const [name, { method, decorators, place }] of decoratedMembers(subject)) {
    for (const decorator of decorators) {
      const given = decorator.kind === 'instance' ? decorator.arguments : NO_ARGUMENTS
      const what = `runs the validator \`${name}\``
      switch (libraryName(decorator)) {
        case 'pydantic.field_validator':
        case 'pydantic.validator':
        case 'pydantic.model_validator':
        case 'pydantic.root_validator':
          hooks.push({ what, place })
          break
        case 'pydantic.field_serializer':
          perField.push({ fields: fieldNames(given, place), metadata: serializerOf(given, () => method, place) })
          break
        case 'pydantic.model_serializer':
          serializer = serializerOf(given, () => method, place)
          break
        case 'pydantic.computed_field':
          computed.push(computedField(name, method, given, place))
          break
        case undefined:
          if (decorator.kind === 'unknown' && decorator.problem.kind === 'source')
            throw needed('This decorator', decorator, place)
          if (decorator.kind === 'unknown') hooks.push({ what: `may run \`${name}\` as a validator`, place })
      }
    }
  }
  return { hooks, perField, computed, serializer }
})

function fieldNames(given: Arguments, place: Place): string[] {
  return [...(given.hidden ? [given.hidden] : []), ...positionalValues(given)].map((value) => {
    if (textOf(value) === undefined) throw needed('The field that this serializer is for', value, place)
    return textOf(value)!
  })
}

function computedField(name: string, method: Value, given: Arguments, place: Place): FieldSpec {
  const annotation = argument(given, 'return_type') ?? declaredReturn(method)
  if (!annotation) throw refusal(place, `The computed field \`${name}\` has no return type.`, 'Annotate it.')
  const attributes = {
    ...aliasesIn(given),
    description: given.keywords.get('description'),
    excludeIf: given.keywords.has('exclude_if') || undefined,
  }
  const doc = method.kind === 'function' ? method.doc : undefined
  return { name, place, annotation, attributes, doc, qualifiers: new Set(), only: 'output', computed: true }
}
