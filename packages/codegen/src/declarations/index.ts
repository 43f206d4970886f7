// One declarations file for a whole backend: each type once, in a namespace, and ambient modules that name them.
import type { Definition } from '@py-schema/core'
import type { DeclaredModule } from '../contract.ts'
import { jsDoc } from './comments.ts'
import { failedModule, schemaModule, validatorModule } from './modules.ts'
import { nameDefinitions } from './names.ts'
import { BUILT_INS, NAMESPACE, PREAMBLE } from './preamble.ts'
import { reused } from './reuse.ts'
import { type Scope, typeText } from './type-text.ts'

const byId = (a: { readonly id: string }, b: { readonly id: string }): number => (a.id < b.id ? -1 : 1)

export const emitDeclarations = (modules: readonly DeclaredModule[]): string => declarationPieces(modules).join('')

/** The file's text, not yet joined. `giveWay` is called between the steps of the work. */
export function declarationPieces(modules: readonly DeclaredModule[], giveWay?: () => void): string[] {
  const definitions = new Map<string, Definition>()
  for (const result of modules.flatMap(({ input, output }) => [input, output])) {
    giveWay?.()
    if (result.ok) for (const [id, definition] of result.model.definitions) definitions.set(id, definition)
  }

  const sorted = [...definitions.values()].sort((a, b) => {
    giveWay?.()
    return byId(a, b)
  })
  const names = nameDefinitions(sorted, giveWay)
  const scope: Scope = { nameOf: (id) => names.get(id)!, typeOf: (id) => definitions.get(id)!.type }
  const types = sorted.map((definition) => {
    giveWay?.()
    return reused([definition], scope, (asked) => declareType(definition, asked))
  })
  const ambient = modules.toSorted(byId).map((module) => {
    giveWay?.()
    const write = (asked: Scope): string => declareForms(module, asked)
    return module.input.ok && module.output.ok
      ? reused([module.input.model, module.output.model], scope, write)
      : write(scope)
  })
  return [PREAMBLE, ...ambient, `\n// prettier-ignore\ndeclare namespace ${NAMESPACE} {\n`, BUILT_INS, ...types, '}\n']
}

const declareType = ({ id, type, description }: Definition, scope: Scope): string =>
  `${jsDoc('  ', [description])}  type ${scope.nameOf(id)} = ${typeText(type, scope, '  ')}\n`

function declareForms({ id, input, output }: DeclaredModule, scope: Scope): string {
  const plain = input.ok ? validatorModule(id, input.model, scope) : failedModule(id, input.problem)
  const sent = output.ok
    ? validatorModule(`${id}?output`, output.model, scope)
    : failedModule(`${id}?output`, output.problem)
  if (!input.ok) return plain + sent + failedModule(`${id}?schema`, input.problem)
  if (!output.ok) return plain + sent + failedModule(`${id}?schema`, output.problem)
  return plain + sent + schemaModule(`${id}?schema`, input.model, output.model)
}
