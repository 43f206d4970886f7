// One declarations file for a whole backend: each type once, in a namespace, and ambient modules that name them.
import type { DeclaredModule } from '../contract.ts'
import { Draft } from './draft.ts'

export const emitDeclarations = (modules: readonly DeclaredModule[]): string => new Draft(modules).text()

/**
 * Gives the file's text on each call, with work in proportion to the edit as long as no type comes or goes. Where
 * modules hold different versions of a type, the later one counts. `giveWay` is called between the steps of the work.
 */
export function createDeclarer(): (modules: readonly DeclaredModule[], giveWay?: () => void) => string {
  let draft: Draft | undefined
  return (modules, giveWay) => {
    if (!draft?.revise(modules, giveWay)) draft = new Draft(modules, giveWay)
    return draft.text()
  }
}
