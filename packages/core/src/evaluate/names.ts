// Which binding a name refers to, from where it is written.

import type { Broken } from '../parse/syntax.ts'
import type { Binding, Step } from '../resolve/bindings.ts'
import { dotted } from '../resolve/modules.ts'
import { boundValue } from './bound-value.ts'
import { equal } from './collections.ts'
import { livenessOf } from './conditions.ts'
import { isType } from './generics.ts'
import { starImported } from './imports.ts'
import { type BodyScope, type Place, placeOf, problemAt, type Site, siteOf } from './site.ts'
import { hiddenField, needsPython, str, type Unknown, type Value } from './value.ts'

/** The `module.name`s that a chain of imports has passed through, to end cycles. */
export type Trail = Set<string>

export function lookup(name: string, site: Site, node: { readonly at: number }): Value {
  let passedClass = false
  let inCall = site.inCall
  for (let here = site; ;) {
    const { scope } = here
    if (scope.kind === 'module')
      return lookupGlobal(name, scope, here.position, inCall ? { ...site, inCall } : site, node)
    let value: Value | undefined
    if (scope.kind === 'locals') value = scope.locals.get(name)
    // A method or a nested class does not see the class body around it, but Pydantic lets quoted names do so.
    else if (!inCall && (!passedClass || site.deferred)) value = lookupInClass(name, scope, here.position, site)
    if (value) return value
    passedClass ||= scope.kind === 'class'
    inCall ??= here.inCall
    here = scope.parent
  }
}

function lookupInClass(name: string, scope: BodyScope & { kind: 'class' }, position: number, site: Site) {
  if (!site.annotation) return valueBefore(scope, name, position)
  if (site.deferred && scope.owner().definition.name === name) return scope.owner()
  const bindings = scope.bindings.byName.get(name)
  if (!bindings) return undefined
  const field = bindings.at(-1)!.statement
  if (field.kind === 'assign' && field.annotation && field.value?.kind === 'none')
    // The default is stored first, so in `date: Optional[date] = None` the type is None.
    return site.deferred && site.annotation === 'afterModule'
      ? undefined
      : valueBefore(scope, name, site.deferred ? Infinity : position + 1)
  const value = valueBefore(scope, name, site.deferred ? Infinity : position)
  const isFieldOrMethod = field.kind === 'function' || (field.kind === 'assign' && value?.kind === 'instance')
  return value && (!isFieldOrMethod || isType(value, scope.world)) ? value : undefined
}

function lookupGlobal(name: string, scope: BodyScope, position: number, site: Site, node: { at: number }): Value {
  if (name === '__name__') return str(dotted(scope.source.module.key))
  const last = () => valueBefore(scope, name, Infinity)
  if (site.inCall || (site.deferred && site.annotation !== 'atDefinition')) {
    const value = last()
    // A later `def list()` is never what an annotation means.
    if (value && (site.inCall || value.kind !== 'function')) return value
  }
  return (
    valueBefore(scope, name, position) ??
    scope.world.libraries.builtin(name) ??
    last() ??
    notFound(scope, placeOf(site, node), `\`${name}\` is not defined.`, 'Define or import it.')
  )
}

/** A name that is missing from a file that cannot be read may well be in the unreadable part. */
export function notFound(scope: BodyScope, place: Place, message: string, mend: string): Unknown {
  const broken = scope.bindings.broken.find(({ statement }) => statement.binds.length === 0)
  const problem = scope.source.unreadable ?? (broken && syntaxError(scope, broken).problem)
  return { kind: 'unknown', problem: problem ?? problemAt(place, 'unknown', message, mend) }
}

export function syntaxError(scope: BodyScope, step: Step<Broken>): Unknown {
  const place = placeOf(siteOf(scope, step), step.statement)
  return {
    kind: 'unknown',
    problem: problemAt(place, 'source', step.statement.message, 'Python cannot import the file until this is mended.'),
  }
}

/** The value of a name in a module or class body, once the statements before `position` have run. */
export function valueBefore(scope: BodyScope, name: string, position: number, trail?: Trail): Value | undefined {
  return resolveBefore(scope, name, position, trail)?.value
}

export interface Resolution {
  readonly binding: Binding
  readonly value: Value
}

export function resolveBefore(scope: BodyScope, name: string, position: number, trail?: Trail): Resolution | undefined {
  const named = scope.bindings.byName.get(name) ?? []
  const stars = scope.bindings.byName.get('*')
  const candidates = stars ? [...named, ...stars].sort((a, b) => a.position - b.position) : named
  let possible: Resolution | undefined
  let typeOnly: Binding[] | undefined
  const resolve = (binding: Binding) =>
    binding.name === '*' ? starImported(scope, binding, name, trail) : boundValue(scope, binding, trail)

  for (let index = candidates.length - 1; index >= 0; index--) {
    const binding = candidates[index]!
    if (binding.position >= position) continue
    const liveness = livenessOf(scope, binding.guards)
    if (liveness === 'typeOnly') (typeOnly ??= []).push(binding)
    if (liveness === 'never' || liveness === 'typeOnly') continue
    const value = resolve(binding)
    if (!value) {
      if (binding.statement.kind === 'delete' && liveness === 'always') return possible
      continue
    }
    if (possible && !equal(possible.value, value)) {
      const place = placeOf(siteOf(scope, possible.binding), possible.binding.statement)
      const unclear = [possible.value, value].some(scope.world.libraries.isMetadata) ? hiddenField : needsPython
      return { binding: possible.binding, value: unclear(place, `which definition of \`${name}\` holds`) }
    }
    possible ??= { binding, value }
    if (liveness === 'always') break
  }
  if (possible) return possible
  for (const binding of typeOnly ?? []) {
    const value = resolve(binding)
    if (value) return { binding, value }
  }
  return undefined
}
