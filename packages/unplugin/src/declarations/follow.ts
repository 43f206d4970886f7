// Follows all of a backend's modules, so that an edit costs only those that read the file.
import type { DeclaredModule } from '@py-schema/codegen'
import type { Project } from '@py-schema/core'
import { declaredModule } from './text.ts'

export class FollowedModules {
  readonly #project: Project
  /** By id, in order. */
  #modules: Map<string, DeclaredModule> | undefined
  /** For each file, the ids of the modules that read it or once did. */
  readonly #readers = new Map<string, Set<string>>()
  /** Those not yet in `#readers`. Finding their files waits for an edit, since a build has no use for them. */
  readonly #unlisted = new Set<string>()

  constructor(project: Project) {
    this.#project = project
  }

  /** In the order of their ids. One that has not changed is the very same object. */
  current(giveWay?: () => void, edited?: readonly string[]): Iterable<DeclaredModule> {
    const before = this.#modules
    const isNarrow = before && edited
    const after = isNarrow ? before : new Map<string, DeclaredModule>()
    for (const id of isNarrow ? this.#readersOf(edited, before, giveWay) : this.#project.moduleIds()) {
      giveWay?.()
      const [last, module] = [before?.get(id), declaredModule(this.#project, id)]
      const isSame = last?.input === module.input && last.output === module.output
      after.set(id, isSame ? last : module)
      if (!isSame) this.#unlisted.add(id)
    }
    this.#modules = after
    return after.values()
  }

  #readersOf(files: readonly string[], modules: Map<string, DeclaredModule>, giveWay?: () => void): Set<string> {
    for (const id of this.#unlisted) {
      giveWay?.()
      const module = modules.get(id)
      for (const file of module ? [...module.input.dependencies.read, ...module.output.dependencies.read] : [])
        this.#readers.set(file, (this.#readers.get(file) ?? new Set<string>()).add(id))
    }
    this.#unlisted.clear()
    return new Set(files.flatMap((file) => [...(this.#readers.get(file) ?? [])]).filter((id) => modules.has(id)))
  }
}
