// Where an expression stands: in which scope, and at which point of its execution.

import type { Location, Problem } from '../model/problem.ts'
import type { Bindings, Step } from '../resolve/bindings.ts'
import type { Source } from '../resolve/source.ts'
import type { Callable, Class, Value } from './value.ts'
import type { World } from './world.ts'

interface InModule {
  readonly world: World
  readonly source: Source
}

export type Scope = InModule &
  (
    | { readonly kind: 'module'; readonly bindings: Bindings }
    | { readonly kind: 'class'; readonly bindings: Bindings; readonly parent: Site; readonly owner: () => Class }
    /** Type parameters, and the variables of a call or a comprehension. */
    | {
        readonly kind: 'locals'
        readonly locals: ReadonlyMap<string, Value>
        readonly parent: Site
        /** Whether they are arguments or loop variables, which differ from one run of the same code to the next. */
        readonly vary: boolean
      }
  )

export type BodyScope = Scope & { readonly kind: 'module' | 'class' }

export interface Site {
  readonly scope: Scope
  readonly position: number
  readonly block: number
  /**
   * Set within an annotation: when its owner reads it, if it is quoted or postponed. Pydantic and FastAPI read it at
   * the definition; everything else does once the module has run.
   */
  readonly annotation?: 'atDefinition' | 'afterModule'
  /** Whether the annotation is indeed quoted or postponed. */
  readonly deferred?: boolean
  /** The function that it is within, which runs once the module has. */
  readonly inCall?: Callable
}

export interface Place {
  readonly source: Source
  readonly block: number
  readonly at: number
}

export const siteOf = (scope: Scope, { position, block }: Step): Site => ({ scope, position, block })

export const placeOf = (site: Site, node: { readonly at: number }): Place => ({
  source: site.scope.source,
  block: site.block,
  at: node.at,
})

export function withLocals(site: Site, locals: ReadonlyMap<string, Value>, vary = false): Site {
  const { world, source } = site.scope
  return { ...site, scope: { kind: 'locals', world, source, locals, parent: site, vary } }
}

export const locate = ({ source, block, at }: Place): Location => source.locate(block, at)

export const problemAt = (place: Place, kind: Problem['kind'], message: string, mend: string): Problem => ({
  kind,
  message,
  mend,
  location: locate(place),
  chain: [],
})

/** The arguments and loop variables that code at a site has closed over. */
export function capturedAt({ scope }: Site): Value[] {
  if (scope.kind === 'module') return []
  return [...(scope.kind === 'locals' && scope.vary ? scope.locals.values() : []), ...capturedAt(scope.parent)]
}
