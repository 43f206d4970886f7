// What a class's methods and decorators add to its fields: validators, serializers and computed fields.

import { argument, type Arguments, argumentsOf, positionalValues } from '../../evaluate/arguments.ts'
import { mentions } from '../../evaluate/calls.ts'
import { ancestryOf, classArguments, classDecorators, methodOf, ownAttribute } from '../../evaluate/classes.ts'
import { perClass } from '../../evaluate/world.ts'
import { evaluate } from '../../evaluate/expression.ts'
import type { Place } from '../../evaluate/site.ts'
import { type Callable, type Class, libraryName, textOf, type Value } from '../../evaluate/value.ts'
import { needed, refusal } from '../../lower/context.ts'
import type { FieldSpec } from '../../lower/fields.ts'
import type { Metadata, Serializer } from '../../lower/metadata.ts'
import { declaredReturn } from '../../lower/serializers.ts'
import { aliasesIn, serializerOf } from './field.ts'

export interface Methods {
  readonly hooks: readonly { readonly what: string; readonly place: Place }[]
  /** `*` among the fields stands for all. */
  readonly perField: readonly { readonly fields: readonly string[]; readonly metadata: Metadata }[]
  readonly computed: readonly FieldSpec[]
  readonly serializer?: Serializer
}

const CONSTRUCTION = ['__init__', '__post_init__', 'model_post_init', '__get_pydantic_core_schema__']
const CLASS_HOOKS = ['__init_subclass__', '__pydantic_init_subclass__']
const FIELD_TABLES =
  /^(model_fields|__fields__|__pydantic_fields__|__annotations__|create_model|make_dataclass|model_rebuild)$/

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
      const place = { source: owner.body.source, offset: site.base + statement.at }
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
  const hooks = [...rewriters(subject)]
  const perField: Methods['perField'][number][] = []
  const computed: FieldSpec[] = []
  let serializer: Serializer | undefined
  for (const name of CONSTRUCTION) {
    const method = methodOf(subject, name)
    if (method) hooks.push({ what: `runs \`${method.name}\``, place: method.place })
  }
  for (const [name, { method, decorators, place }] of decoratedMembers(subject)) {
    for (const decorator of decorators) {
      const given = decorator.kind === 'instance' ? decorator.arguments : argumentsOf([])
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

/** Code that is handed the whole class. If it may rewrite the fields we refuse; if we cannot read it, we say so. */
function* rewriters(subject: Class): Generator<Methods['hooks'][number]> {
  const { order } = ancestryOf(subject)
  for (const owner of order) {
    const patched = ['model_fields', 'model_config', '__annotations__'].find((name) =>
      owner.body.source.bindings.patched.has(`${owner.name}.${name}`),
    )
    if (patched)
      throw refusal(
        owner.place,
        `\`${owner.name}.${patched}\` is changed after the class is defined.`,
        'Declare that in the class.',
      )
    const metaclass = argument(classArguments(owner), 'metaclass')
    const own = owner === subject ? [] : CLASS_HOOKS.flatMap((name) => ownAttribute(owner, name) ?? [])
    for (const code of [...classDecorators(owner), ...(metaclass ? [metaclass] : []), ...own]) {
      const culprit = functionsIn(code).find((each) => mentions(each, FIELD_TABLES))
      if (culprit) {
        const message = `\`${culprit.name}\` may rewrite the fields of \`${subject.name}\`, which only running Python can tell.`
        throw refusal(
          owner.place,
          message,
          'Declare the fields in the class, or give its schema in the `types` option.',
        )
      }
      if (code.kind === 'unknown' && code.problem.kind === 'source') throw needed('This decorator', code, owner.place)
      if (code.kind === 'unknown' && functionsIn(code).length === 0)
        yield { what: `passes \`${owner.name}\` through code that cannot be read`, place: owner.place }
    }
  }
}

function functionsIn(code: Value): Callable[] {
  if (code.kind === 'function') return [code]
  if (code.kind === 'unknown') return code.callee ? functionsIn(code.callee) : []
  const owner = code.kind === 'instance' ? code.of : code
  return owner.kind === 'class'
    ? ['__new__', '__init__', '__call__'].flatMap((name) => methodOf(owner, name) ?? [])
    : []
}
