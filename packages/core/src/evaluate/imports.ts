// What import statements bring in.

import type { Import, ImportFrom } from '../parse/syntax.ts'
import type { Binding } from '../resolve/bindings.ts'
import { type Slot, slotIn } from '../resolve/memo.ts'
import { dotted } from '../resolve/modules.ts'
import { itemsOf } from './collections.ts'
import { notFound, type Trail, valueBefore } from './names.ts'
import { type BodyScope, type Place, placeOf, problemAt, type Site, siteOf } from './site.ts'
import { textOf, type Unknown, type Value } from './value.ts'
import type { World } from './world.ts'

const join = (key: string, name: string) => (key ? `${key}/${name}` : name)

/** Undefined when a relative import climbs out of the top package. */
export function targetOf(site: Site, statement: Import | ImportFrom): string | undefined {
  const named = statement.module.replaceAll('.', '/')
  if (statement.kind === 'import' || statement.level === 0) return named
  const { key, folders } = site.scope.source.module
  const names = key.split('/')
  const kept = names.length - statement.level + (folders.length ? 1 : 0)
  return kept < 0 ? undefined : [...names.slice(0, kept), ...(named ? [named] : [])].join('/')
}

function moduleValue(world: World, key: string | undefined, place: Place): Value {
  if (key === undefined) {
    const message = 'This relative import reaches above `root`.'
    return { kind: 'unknown', problem: problemAt(place, 'unknown', message, 'Set `root` to a folder further up.') }
  }
  if (key === '' || world.modules.find(key)) return { kind: 'module', key }
  const [top = ''] = key.split('/')
  const name = dotted(key)
  if (world.libraries.hasPackage(top) && !world.modules.find(top)) return world.libraries.valueOf(name)
  const mend =
    "Add its folder to `root` or `sitePackages`, give the type's schema in `types`, or set `onUnknown: 'warn'`."
  return {
    kind: 'unknown',
    name,
    problem: problemAt(place, 'unknown', `The module \`${name}\` cannot be found.`, mend),
  }
}

export function importedValue(site: Site, statement: Import | ImportFrom, bound: string, trail?: Trail): Value {
  const { world } = site.scope
  const key = targetOf(site, statement)
  if (statement.kind === 'import') return moduleValue(world, statement.alias ? key : bound, placeOf(site, statement))
  const entry =
    statement.names === '*' ? undefined : statement.names.findLast((each) => (each.alias ?? each.name) === bound)
  const place = placeOf(site, entry ?? statement)
  return memberOf(world, moduleValue(world, key, place), entry?.name ?? bound, place, trail)
}

/** `owner.name`, where the owner came from `moduleValue`. */
export function memberOf(world: World, owner: Value, name: string, place: Place, trail: Trail = new Set()): Value {
  if (owner.kind === 'known') return world.libraries.valueOf(`${owner.name}.${name}`)
  if (owner.kind !== 'module') return named(owner as Unknown, name)
  const scope = scopeAt(world, owner.key)
  const qualified = dotted(join(owner.key, name))
  const isCycle = trail.has(qualified)
  const value = scope && !isCycle ? valueBefore(scope, name, Infinity, new Set(trail).add(qualified)) : undefined
  if (value && (value.kind !== 'unknown' || value.problem.kind !== 'unknown')) return value
  if (world.modules.find(join(owner.key, name))) return { kind: 'module', key: join(owner.key, name) }
  if (value) return value.name ? value : { ...value, name: qualified }
  const [message, mend] = isCycle
    ? [`\`${name}\` is only imported, in a cycle: ${[...trail, qualified].join(' -> ')}.`, 'Define it in one of them.']
    : [
        `The module \`${dotted(owner.key)}\` does not define \`${name}\`.`,
        "Mend the import, or give the type's schema in `types`.",
      ]
  const problem = scope ? notFound(scope, place, message, mend).problem : problemAt(place, 'unknown', message, mend)
  return { kind: 'unknown', problem, name: qualified }
}

export const named = (owner: Unknown, name: string): Unknown => ({
  kind: 'unknown',
  problem: owner.problem,
  name: owner.name && `${owner.name}.${name}`,
})

export function scopeAt(world: World, key: string | undefined): BodyScope | undefined {
  const module = key ? world.modules.find(key) : undefined
  return module?.file ? world.scopeOf(module, module.file) : undefined
}

/** The names in a module's `__all__`, if it has one that can be read. */
export function declaredExports(scope: BodyScope): string[] | undefined {
  if (!scope.bindings.byName.has('__all__')) return undefined
  const all = valueBefore(scope, '__all__', Infinity)
  return all && itemsOf(all)?.flatMap((item) => textOf(item) ?? [])
}

const starSlots = new WeakMap<Binding, Map<string, Slot<Value | undefined>>>()

/** What `from module import *` binds `name` to, if it binds it. */
export function starImported(scope: BodyScope, binding: Binding, name: string, trail?: Trail): Value | undefined {
  if (name === '__all__') return undefined
  if (trail) return searchStar(scope, binding, name, trail)
  let slots = starSlots.get(binding)
  if (!slots) starSlots.set(binding, (slots = new Map()))
  const own = new Set([dotted(join(scope.source.module.key, name))])
  return scope.world.memo.get(slotIn(slots, name), name, () => searchStar(scope, binding, name, own))
}

function searchStar(scope: BodyScope, binding: Binding, name: string, trail: Trail): Value | undefined {
  const { world } = scope
  const site = siteOf(scope, binding)
  const place = placeOf(site, binding.statement)
  const module = moduleValue(world, targetOf(site, binding.statement as ImportFrom), place)
  if (module.kind === 'known') return world.libraries.exported(module.name, name)
  const from = module.kind === 'module' ? scopeAt(world, module.key) : undefined
  if (!from) return undefined
  const qualified = dotted(join(from.source.module.key, name))
  if (trail.has(qualified)) return undefined
  const declared = declaredExports(from)
  if (declared) return declared.includes(name) ? memberOf(world, module, name, place, trail) : undefined
  if (name.startsWith('_')) return undefined
  // The trail is shared, not copied: a module that lacked the name by one route lacks it by all.
  const value = valueBefore(from, name, Infinity, trail.add(qualified))
  if (value || world.libraries.builtin(name) || scope.bindings.byName.has(name)) return value
  const missing = notFound(from, place, '', '')
  return missing.problem.kind === 'source' ? missing : undefined
}

export function importSucceeds(site: Site, statement: Import | ImportFrom): boolean {
  const { world } = site.scope
  const place = placeOf(site, statement)
  const module = moduleValue(world, targetOf(site, statement), place)
  if (module.kind === 'known') return world.libraries.isInstalled(module.name, world.environment())
  if (module.kind !== 'module') return false
  if (statement.kind === 'import' || statement.names === '*') return true
  const scope = scopeAt(world, module.key)
  const mayBind = (name: string) =>
    scope?.source.unreadable || [name, '*', '__getattr__'].some((each) => scope?.bindings.byName.has(each))
  return statement.names.every(({ name }) => mayBind(name) || world.modules.find(join(module.key, name)))
}

/** The value behind a dotted name from the options. */
export function qualifiedValue(world: World, name: string, place: Place): Value {
  const [top = '', ...rest] = name.split('.')
  let value = rest.length
    ? moduleValue(world, top, place)
    : (world.libraries.builtin(top) ?? moduleValue(world, top, place))
  for (const part of rest) {
    if (value.kind !== 'module' && value.kind !== 'known') break
    value = memberOf(world, value, part, place)
  }
  return value
}
