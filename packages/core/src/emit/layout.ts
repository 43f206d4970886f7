// Decides which definitions a document writes in place and which it puts under `definitions`.
import type { Definition } from '../model/module.ts'
import { referencesIn } from '../model/references.ts'
import { typeSchema } from './type-schema.ts'

export interface Layout {
  /** All that the root reaches. One that is written in place comes before those that use it. */
  readonly order: readonly Definition[]
  readonly named: ReadonlySet<Definition>
}

/** A document of this many characters is small, however much it repeats. */
const SMALL_DOCUMENT = 30_000
const MAX_GROWTH = 4
/** Not worth a name. */
const SMALL_TYPE = 100
/** Definitions written inside one another. Far more would overflow the stack of whatever reads the document. */
const MAX_DEPTH = 24

function remembered<T>(compute: (definition: Definition) => T): (definition: Definition) => T {
  const known = new WeakMap<Definition, T>()
  return (definition) => {
    if (!known.has(definition)) known.set(definition, compute(definition))
    return known.get(definition)!
  }
}

const usesOf = remembered(({ type }) => referencesIn(type))

/** The length of its JSON without what it links to. */
const ownSizeOf = remembered(
  ({ type, direction, description = '' }) =>
    JSON.stringify(typeSchema(type, direction, () => ({}))).length + description.length,
)

export function layOut(root: Definition, find: (id: string) => Definition): Layout {
  const { order, recursive, repeated } = explore(root, find)
  // Measuring costs as much as writing, and size decides nothing unless a repeat could be written in place.
  const sizeOf = [...repeated].some(({ inline }) => inline) ? ownSizeOf : () => 0

  function attempt(namesRepeats: boolean) {
    const named = new Set<Definition>()
    const inPlace = new Map<string, { size: number; depth: number }>()
    let total = 0
    for (const definition of order) {
      let size = sizeOf(definition)
      let depth = 1
      for (const id of usesOf(definition)) {
        size += inPlace.get(id)?.size ?? 0
        depth = Math.max(depth, (inPlace.get(id)?.depth ?? 0) + 1)
      }
      const isCostly = depth > MAX_DEPTH || (namesRepeats && repeated.has(definition) && size > SMALL_TYPE)
      if (recursive.has(definition) || (definition !== root && (!definition.inline || isCostly))) named.add(definition)
      if (named.has(definition) || definition === root) total += size
      else inPlace.set(definition.id, { size, depth })
    }
    return { named, total }
  }

  const { named, total } = attempt(false)
  const least = order.reduce((sum, definition) => sum + sizeOf(definition), 0)
  return { order, named: total <= Math.max(SMALL_DOCUMENT, least * MAX_GROWTH) ? named : attempt(true).named }
}

/** Tarjan's strongly connected components, with a stack of our own because chains can be very long. */
function explore(root: Definition, find: (id: string) => Definition) {
  const order: Definition[] = []
  const recursive = new Set<Definition>()
  const repeated = new Set<Definition>()
  const unfinished: Definition[] = []
  /** The place in `unfinished`; Infinity once it has left. */
  const places = new Map<Definition, number>()
  const enter = (definition: Definition) => {
    places.set(definition, unfinished.length)
    return { definition, uses: usesOf(definition), next: 0, lowest: unfinished.push(definition) - 1 }
  }
  const path = [enter(root)]
  for (let step; (step = path.at(-1));) {
    const id = step.uses[step.next++]
    if (id !== undefined) {
      const used = find(id)
      const place = places.get(used)
      if (place === undefined) path.push(enter(used))
      else {
        repeated.add(used)
        if (used === step.definition) recursive.add(used)
        step.lowest = Math.min(step.lowest, place)
      }
      continue
    }
    path.pop()
    if (step.lowest < places.get(step.definition)!) {
      path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, step.lowest)
      continue
    }
    const component = unfinished.splice(step.lowest)
    for (const member of component) {
      places.set(member, Infinity)
      order.push(member)
      if (component.length > 1) recursive.add(member)
    }
  }
  return { order, recursive, repeated }
}
