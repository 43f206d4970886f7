// The cases' Python as text, and everything that the product makes of a folder of it.
import fs from 'node:fs'
import path from 'node:path'
import { createCompiler, emitDeclarations, emitSchemaModule } from '../../packages/codegen/src/index.ts'
import type { Project } from '../../packages/core/src/index.ts'
import { CHECKOUT } from '../scratch/folder.ts'

const CASES = path.join(CHECKOUT, 'test/cases')

export const FIXTURES: Record<string, string> = Object.fromEntries(
  fs
    .readdirSync(CASES, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.py'))
    .sort()
    .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(CASES, name), 'utf8')]),
)

export const idOf = (file: string) => file.replace(/(\/__init__)?\.py$/, '')

const compiler = createCompiler()

export function outputsOf(project: Project, id: string) {
  const input = project.module(id, 'input')
  const output = project.module(id, 'output')
  const declarations = emitDeclarations([{ id, input, output }])
  if (!input.ok || !output.ok)
    return { problems: [input, output].flatMap((each) => (each.ok ? [] : each.problem)), code: [], declarations }
  const models = [input.model, output.model]
  return {
    problems: models.flatMap(({ exports }) => exports.flatMap((each) => (each.kind === 'refused' ? each.problem : []))),
    code: [...models.map((model) => compiler.emit(model, 'serve').code), emitSchemaModule(input.model, output.model)],
    declarations,
  }
}
