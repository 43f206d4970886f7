import { declarationPieces, type DeclaredModule } from '@py-schema/codegen'
import type { ModuleResult, Project } from '@py-schema/core'
import { joinProjects, type Backend } from '../projects.ts'
import { declaredModule } from './text.ts'

export interface KeptDeclarations {
  readonly file: string
  /** `giveWay` is called between the steps of the work. */
  currentText(giveWay?: () => void): string
}

/** One for each declarations file, which several instances of the plugin may share. */
export function keepDeclarations(backends: readonly Backend[]): KeptDeclarations[] {
  const files = new Set(backends.flatMap(({ dts }) => (dts ? [dts] : [])))
  return [...files].map((file) => ({
    file,
    currentText: textAcrossEdits(joinProjects(backends.filter(({ dts }) => dts === file))),
  }))
}

/**
 * Gives the current declarations on each call. A module that is not readable Python just now keeps its last good
 * ones, so that the editor does not fill with errors while someone types.
 */
function textAcrossEdits(project: Project): KeptDeclarations['currentText'] {
  let previous = new Map<string, DeclaredModule>()
  const join = joinUnlessSame()
  return (giveWay) => {
    const modules = project.moduleIds().map((id) => {
      giveWay?.()
      const current = declaredModule(project, id)
      const last = previous.get(id)
      return last && isUnreadable(current.input) && !isUnreadable(last.input) ? last : current
    })
    previous = new Map(modules.map((module) => [module.id, module]))
    return join(declarationPieces(modules, giveWay))
  }
}

/** Most edits change no declaration, and joining megabytes of text is a step that cannot give way. */
function joinUnlessSame(): (pieces: readonly string[]) => string {
  let last = { pieces: [] as readonly string[], text: '' }
  return (pieces) => {
    const isSame = pieces.length === last.pieces.length && pieces.every((piece, index) => piece === last.pieces[index])
    last = { pieces, text: isSame ? last.text : pieces.join('') }
    return last.text
  }
}

function isUnreadable(result: ModuleResult): boolean {
  if (!result.ok) return result.problem.kind === 'source'
  return result.model.exports.some((entry) => entry.kind === 'refused' && entry.problem.kind === 'source')
}
