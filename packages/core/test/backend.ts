// A backend in a scratch folder, for tests that go from Python text to the type model.
import fs from 'node:fs'
import path from 'node:path'
import { scratchFolder } from '../../../test/scratch/folder.ts'
import { createProject, describeProblem, notesOf, schemaOf } from '../src/index.ts'

/** Takes away the indentation of a template literal. */
function dedent(text: string): string {
  const indent = /^\n( *)/.exec(text)?.[1]
  return indent === undefined ? text : text.replaceAll(`\n${indent}`, '\n').slice(1).trimEnd() + '\n'
}

/** Paths in `roots` and `sitePackages` are below the scratch folder. A lone text is `main.py`. */
export async function backend(files: string | Record<string, string>, options: any = {}) {
  const entries = Object.entries(typeof files === 'string' ? { 'main.py': files } : files)
  const folder = scratchFolder(Object.fromEntries(entries.map(([name, text]) => [name, dedent(text)])))
  const at = (name: string) => path.join(folder, name)
  const project = await createProject({
    ...options,
    roots: (options.roots ?? ['.']).map(at),
    sitePackages: 'sitePackages' in options ? options.sitePackages?.map(at) : [],
  })

  function model(id = 'main', direction: any = 'input') {
    const result = project.module(id, direction)
    if (!result.ok) throw new Error(describeProblem(project, result.problem))
    return result.model
  }
  /** `Name`, `f.input`, `a/b:Name` or `Name?output`. */
  function find(target: string) {
    const [, id, name, side, direction] = /^(?:(.+):)?([^.?]+)(?:\.(\w+))?(?:\?(\w+))?$/.exec(target)!
    const found = model(id, direction)
    const entry: any = found.exports.find((each) => each.name === name)
    if (!entry) throw new Error(`${name} is not exported`)
    return { found, entry, id: entry[side ?? 'definition'] }
  }
  function schema(target: string): any {
    const { found, entry, id } = find(target)
    if (entry.kind === 'refused') throw new Error(describeProblem(project, entry.problem))
    const { $schema: _, ...rest } = schemaOf(found.definitions, id) as any
    return rest
  }

  return {
    project,
    at,
    model,
    schema,
    keys: (target: string) => Object.keys(schema(target).properties),
    names: (id?: string) => model(id).exports.map((each) => each.name),
    problem: (target: string) => find(target).entry.problem,
    notes: (target: string) => notesOf(find(target).found, find(target).entry),
    /** Undefined deletes the file. */
    write(name: string, text: string | undefined) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true })
      if (text === undefined) fs.rmSync(at(name), { recursive: true })
      else fs.writeFileSync(at(name), dedent(text))
      return project.invalidate(at(name))
    },
  }
}
