// The value that one statement gives one name.

import type { Assign, ClassDef, Expression, FunctionDef, Statement, TypeParameter } from '../parse/syntax.ts'
import { type Binding, bindingsOf } from '../resolve/bindings.ts'
import { type Slot, slotIn } from '../resolve/memo.ts'
import { dotted } from '../resolve/modules.ts'
import { evaluateArguments } from './arguments.ts'
import { itemsOf } from './collections.ts'
import { evaluate } from './expression.ts'
import { isCompositeType, typeVariablesIn } from './generics.ts'
import { importedValue } from './imports.ts'
import { mutated } from './methods.ts'
import { lookup, syntaxError, type Trail } from './names.ts'
import { binary } from './operators.ts'
import { type BodyScope, placeOf, type Site, siteOf, withLocals } from './site.ts'
import {
  type Callable,
  type Class,
  isKnown,
  list,
  type Named,
  needsPython,
  type TypeVariable,
  type Value,
} from './value.ts'

const slots = new WeakMap<Binding, Slot<Value | undefined>>()

/** Undefined when the statement unbinds the name. */
export function boundValue(scope: BodyScope, binding: Binding, trail?: Trail): Value | undefined {
  const { statement, name } = binding
  // Followed without the memo, which would take a cycle of imports for a fault before the trail could end it.
  if (trail && statement.kind === 'importFrom') return importedValue(siteOf(scope, binding), statement, name, trail)
  return scope.world.memo.get(slotIn(slots, binding), name, () => {
    if (statement.kind === 'broken') return syntaxError(scope, { ...binding, statement })
    if (scope.kind === 'module') scope.world.memo.use(scope.source.cellOf(binding.block))
    const site = siteOf(scope, binding)
    const value = valueGivenBy(statement, name, site)
    return value && statement.kind === 'assign' ? asAlias(value, statement, name, site) : value
  })
}

export function valueGivenBy(statement: Statement, name: string, site: Site): Value | undefined {
  const place = placeOf(site, statement)
  const unclear = () => needsPython(place, `the value of \`${name}\``)
  switch (statement.kind) {
    case 'import':
    case 'importFrom':
      return importedValue(site, statement, name)
    case 'class':
      return classValue(statement, site)
    case 'function':
      return functionValue(statement, site)
    case 'typeAlias': {
      if (site.inCall) return unclear()
      const { header, variables } = withTypeParameters(statement.typeParameters, { ...site, deferred: true })
      const value = () => evaluate(statement.value, header)
      return { kind: 'alias', ...naming(name, statement, site), parameters: variables, value, transparent: false }
    }
    case 'assign': {
      const value = evaluate(statement.value!, site)
      const locals = new Map<string, Value>()
      for (const target of statement.targets) {
        if (target.kind !== 'subscript' || target.owner.kind !== 'name') unpack(target, value, locals)
        else if (target.owner.name === name)
          return withItem(lookup(name, site, statement), evaluate(target.index, site), value) ?? unclear()
      }
      return locals.get(name) ?? (value.kind === 'unknown' ? value : unclear())
    }
    case 'augmentedAssign': {
      if (statement.target.kind !== 'name') return unclear()
      const [before, operand] = [lookup(name, site, statement), evaluate(statement.value, site)]
      const added = before.kind === 'list' && statement.operator === '+' ? itemsOf(operand) : undefined
      return binary(statement.operator, before, added ? list(added) : operand, site, statement)
    }
    case 'expression': {
      const { value: call } = statement
      if (call.kind !== 'call' || call.callee.kind !== 'attribute' || call.callee.owner.kind !== 'name')
        return unclear()
      const before = lookup(name, site, statement)
      return mutated(before, call.callee.name, evaluateArguments(call.arguments, site), place) ?? unclear()
    }
    case 'delete':
      return statement.targets.some((target) => target.kind === 'subscript') ? unclear() : undefined
    default:
      return unclear()
  }
}

function withItem(owner: Value, key: Value, value: Value): Value | undefined {
  if (owner.kind === 'dict')
    return key.kind === 'unknown' ? key : { kind: 'dict', entries: [...owner.entries, [key, value]] }
  return owner.kind === 'list' ? undefined : owner
}

/** Binds the names of an assignment's or a loop's target. Those that do not fit the value stay unbound. */
export function unpack(target: Expression, value: Value, into: Map<string, Value>): void {
  if (target.kind === 'name') into.set(target.name, value)
  if (target.kind !== 'tuple' && target.kind !== 'list') return
  const items = itemsOf(value)
  const star = target.items.findIndex((item) => item.kind === 'starred')
  const spare = (items?.length ?? 0) - target.items.length
  if (!items || (star < 0 ? spare !== 0 : spare < -1)) return
  target.items.forEach((item, index) => {
    if (item.kind === 'starred') unpack(item.value, list(items.slice(index, index + spare + 1)), into)
    else unpack(item, items[star >= 0 && index > star ? index + spare : index]!, into)
  })
}

/** Gives an assigned type its name, so that it is defined once however often it is used. */
function asAlias(value: Value, statement: Assign, name: string, site: Site): Value {
  const { world, source } = site.scope
  const identity = naming(name, statement, site)
  const isDeclared = statement.annotation && isKnown(evaluate(statement.annotation, site), 'typing.TypeAlias')
  const isOverridden = Object.hasOwn(world.options.types ?? {}, `${dotted(source.module.key)}.${identity.name}`)
  // `NewType` and `TypeAliasType` make an alias, which the assignment then names.
  if (value.kind === 'alias' && statement.value?.kind === 'call' && value.key === '') return { ...value, ...identity }
  const needsName = isDeclared && ['str', 'none', 'unknown'].includes(value.kind)
  if (!needsName && !isOverridden && !isCompositeType(value, world)) return value
  return { kind: 'alias', ...identity, parameters: typeVariablesIn([value]), value: () => value, transparent: true }
}

function naming(own: string, statement: Statement & { readonly doc?: string }, site: Site): Named {
  const { scope } = site
  const place = placeOf(site, statement)
  const owner = scope.kind === 'class' ? scope.owner() : undefined
  const later =
    scope.kind === 'locals' ? [] : scope.bindings.byName.get(own)!.filter((each) => each.position > site.position)
  const within = owner ?? site.inCall
  return {
    name: owner ? `${owner.name}.${own}` : own,
    key: (within ? `${within.key}.` : `${scope.source.module.key}:`) + own + (later.length ? `~${later.length}` : ''),
    place,
    doc: statement.doc,
  }
}

function withTypeParameters(parameters: readonly TypeParameter[], site: Site) {
  if (parameters.length === 0) return { header: site, variables: [] }
  const locals = new Map<string, TypeVariable>()
  const header = withLocals(site, locals)
  const lazily = (node: Expression | undefined) => node && (() => evaluate(node, { ...header, deferred: true }))
  for (const { name, stars, bound, default: fallback } of parameters) {
    const constraints: Expression | undefined = bound?.kind === 'tuple' ? { ...bound, kind: 'union' } : bound
    locals.set(name, {
      kind: 'typeVariable',
      name,
      variadic: stars > 0,
      bound: lazily(constraints),
      default: lazily(fallback),
    })
  }
  return { header, variables: [...locals.values()] }
}

function classValue(definition: ClassDef, site: Site): Class {
  const { header, variables } = withTypeParameters(definition.typeParameters, site)
  const { world, source } = site.scope
  const bindings = bindingsOf([[site.block, definition.body]])
  const value: Class = {
    kind: 'class',
    ...naming(definition.name, definition, site),
    definition,
    header,
    declaredParameters: variables,
    body: { kind: 'class', world, source, bindings, parent: header, owner: () => value },
  }
  return value
}

function functionValue(definition: FunctionDef, site: Site): Callable {
  const { header } = withTypeParameters(definition.typeParameters, site)
  return {
    kind: 'function',
    ...naming(definition.name, definition, site),
    parameters: definition.parameters,
    definition,
    header,
  }
}
