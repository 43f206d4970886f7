// Tells a route from a plain function, and reads what it sends.

import { argument, type Arguments, argumentsOf, evaluateArguments, givenArgument } from '../../evaluate/arguments.ts'
import { definitionOf, delegatedArguments } from '../../evaluate/calls.ts'
import { ancestryOf, ownAttribute } from '../../evaluate/classes.ts'
import { itemsOf, truthOf } from '../../evaluate/collections.ts'
import { evaluate } from '../../evaluate/expression.ts'
import { type Place, placeOf } from '../../evaluate/site.ts'
import { type Callable, libraryName, textOf, type Value } from '../../evaluate/value.ts'
import { type Context, type Dump, needed, noteHook } from '../../lower/context.ts'
import { lowerReturn } from '../../lower/functions.ts'
import { declaredReturn } from '../../lower/serializers.ts'
import { alternativesOf } from '../../lower/unions.ts'
import type { Type } from '../../model/types.ts'
import type { Signature } from '../library.ts'
import { isOneOf, RESPONSES } from './names.ts'
import { hasMarkers, routeInput } from './parameters.ts'

const METHODS = /^(get|post|put|patch|delete|options|head|trace|api_route|websocket)$/
const ROUTERS = ['fastapi.FastAPI', 'fastapi.APIRouter']
const STREAMS = /^typing\.(Async)?(Iterable|Iterator|Generator)$/
const NO_ARGUMENTS = argumentsOf([])

interface Route {
  /** Of the decorator. */
  readonly given: Arguments
  /** What `APIRouter` was given, where we can see it. */
  readonly router?: Arguments
  readonly place: Place
  readonly isSocket: boolean
}

export function routeSignature(callable: Callable): Signature | undefined {
  const route = routeOf(callable)
  if (!route) return undefined
  const { given, router = NO_ARGUMENTS, place } = route
  return {
    input(context) {
      if (given.hidden) throw needed("This route's options", given.hidden, place)
      if (!route.router || router.hidden) noteHook(context, place, "runs the router's dependencies, if it has any")
      const path = [argument(router, 'prefix'), argument(given, 'path', 0)].map((part) => textOf(part) ?? '').join('')
      const dependencies = [router, given].flatMap((each) => {
        const listed = givenArgument(each, 'dependencies')
        return listed ? (itemsOf(listed) ?? [listed]) : []
      })
      return routeInput(
        callable,
        [...path.matchAll(/\{(\w+)/g)].map(([, name]) => name!),
        dependencies,
        context,
      )
    },
    output: (context) => routeOutput(callable, route, context),
  }
}

function routeOf(callable: Callable): Route | undefined {
  const { header } = callable
  for (const decorator of definitionOf(callable)?.decorators ?? []) {
    if (decorator.kind !== 'call' || decorator.callee.kind !== 'attribute' || !METHODS.test(decorator.callee.name))
      continue
    const router = evaluate(decorator.callee.owner, header)
    if (!isRouter(router, callable)) continue
    return {
      given: evaluateArguments(decorator.arguments, header),
      router: routerOptions(router),
      place: placeOf(header, decorator),
      isSocket: decorator.callee.name === 'websocket',
    }
  }
  // A dependency, or a route that `add_api_route` registers.
  return hasMarkers(callable)
    ? { given: NO_ARGUMENTS, router: NO_ARGUMENTS, place: callable.place, isSocket: false }
    : undefined
}

/** Follows them through the `__init__` of each subclass. */
function routerOptions(router: Value): Arguments | undefined {
  if (router.kind !== 'instance') return undefined
  let given: Arguments | undefined = router.arguments
  for (const owner of router.of.kind === 'class' ? ancestryOf(router.of).order : []) {
    const init = ownAttribute(owner, '__init__')
    if (given && init?.kind === 'function') given = delegatedArguments({ ...init, receiver: router }, given)
  }
  return given
}

function isRouter(value: Value, callable: Callable): boolean {
  if (value.kind === 'instance')
    return isOneOf(value.of, ROUTERS) || (value.of.kind === 'class' && ancestryOf(value.of).unknown !== undefined)
  if (value.kind !== 'unknown') return false
  const declared = declaredReturn(value.callee)
  if (declared && isOneOf(declared, ROUTERS)) return true
  // What a missing package made may be another framework's, so there the file's own imports decide.
  const isForeign = value.callee?.kind === 'unknown' && value.callee.name !== undefined
  const { steps } = callable.place.source.bindings
  return !isForeign || steps.some(({ statement }) => 'module' in statement && statement.module.startsWith('fastapi'))
}

function routeOutput(callable: Callable, { given, place, isSocket }: Route, outer: Context): Type {
  if (given.hidden) throw needed("This route's options", given.hidden, place)
  const model = argument(given, 'response_model')
  const returns = definitionOf(callable)?.returns
  const type = model ?? declaredReturn(callable)
  // `response_model=None` switches the response's validation off, whatever the annotation says.
  if (!type || isSocket || model?.kind === 'none') return { kind: 'any' }
  const context = {
    ...outer,
    place: model || !returns ? place : placeOf(callable.header, returns),
    dump: dumpOf(given, place),
  }
  const isUnchecked = (each: Value) => isOneOf(each, RESPONSES) || (!model && STREAMS.test(libraryName(each) ?? ''))
  return alternativesOf(type, context).some(isUnchecked) ? { kind: 'any' } : lowerReturn(callable, type, context)
}

function dumpOf(given: Arguments, place: Place): Dump {
  // A flag that cannot be read may be on.
  const mayBeOn = (name: string) => {
    const value = argument(given, `response_model_${name}`)
    return (value && truthOf(value) !== false) || undefined
  }
  const byAlias = argument(given, 'response_model_by_alias')
  if (byAlias && truthOf(byAlias) === undefined) throw needed('`response_model_by_alias`', byAlias, place)
  const [include, exclude] = ['include', 'exclude'].map((name) => givenArgument(given, `response_model_${name}`))
  const listed = include ?? exclude
  const names = listed && 'items' in listed && !(include && exclude) ? listed.items.map(textOf) : undefined
  return {
    omitDefaults: mayBeOn('exclude_unset') ?? mayBeOn('exclude_defaults'),
    omitNone: mayBeOn('exclude_none'),
    byName: (byAlias && !truthOf(byAlias)) || undefined,
    omit: listed && (names?.every((name) => name !== undefined) ? { names, except: include !== undefined } : 'any'),
  }
}
