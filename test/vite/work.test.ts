// These count work and never time it.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { resolveOptions } from '../../packages/unplugin/src/options.ts'
import { joinProjects, openBackends } from '../../packages/unplugin/src/projects.ts'
import { VirtualModules } from '../../packages/unplugin/src/virtual-modules.ts'
import { BUNDLERS } from '../bundlers/bundlers.ts'
import { project } from '../bundlers/project.ts'
import { accepting, devApp } from './dev-app.ts'
import { typedDict } from './python.ts'

const range = (count: number) => Array.from({ length: count }, (_, index) => index)

/** Each model has a key that no other has, by which its code can be found. */
const manyModels = (count: number, imports = '') =>
  `from typing import TypedDict\n${imports}\n` +
  range(count)
    .map((index) => `\nclass Model${index}(TypedDict):\n    key_${index}_here: int\n`)
    .join('')

const LARGE = `${manyModels(200, 'from units import Weight')}\nclass Parcel(TypedDict):\n    weight: Weight\n`

test('an edit parses only the changed file and compiles only the changed types', async () => {
  const app = project({ 'backend/large.py': LARGE, 'backend/units.py': typedDict('Weight', 'int') })
  const backends = await openBackends([resolveOptions(app.options, app.job.folder)])
  const modules = new VirtualModules(joinProjects(backends), 'serve')
  const workAfter = (file: string, from: string, to: string) => {
    const before = modules.work
    app.replace(file, from, to)
    modules.project.invalidate(app.at(file))
    expect(modules.load('virtual:py-schema/large').ok).toBe(true)
    return [modules.work.filesParsed - before.filesParsed, modules.work.typesCompiled - before.typesCompiled]
  }
  modules.load('virtual:py-schema/large')
  expect(modules.work).toMatchObject({ filesParsed: 2, typesCompiled: 202 })
  expect(workAfter('backend/units.py', 'value: int', 'value: str')).toEqual([1, 1])
  expect(workAfter('backend/large.py', 'key_7_here: int', 'key_7_here: str')).toEqual([1, 1])
  expect(workAfter('backend/large.py', '\nclass Model0', '\n# Moves every class.\nclass Model0')).toEqual([1, 0])
})

test('an edit to a large module has the page fetch only the part that holds the changed type', async () => {
  const app = await devApp({
    'backend/large.py': manyModels(200),
    'web/main.ts': accepting("export { Model7 } from 'virtual:py-schema/large'"),
  })
  const before = await app.open('/main.ts')
  app.replace('backend/large.py', 'key_7_here: int', 'key_7_here: str')
  await app.until('update')
  const after = await app.open('/main.ts')
  const changed = [...after].filter(([url, code]) => url.includes('/part/') && before.get(url) !== code)
  expect(changed).toEqual([[expect.any(String), expect.stringContaining('key_7_here')]])
  expect(after.get('\0virtual:py-schema/large')!.match(/\?t=/g)).toHaveLength(1)
  const { Model7 } = await app.server.ssrLoadModule('/main.ts')
  expect([Model7.is({ key_7_here: 'a' }), Model7.is({ key_7_here: 1 })]).toEqual([true, false])
})

test('one import reads only the files that it needs', async () => {
  const app = await devApp({
    ...Object.fromEntries(range(50).map((index) => [`backend/unused${index}.py`, manyModels(1)])),
    'backend/service.py': typedDict(
      'Parcel',
      'Weight',
      'import unused0\nfrom unused1 import Model0\nfrom units import Weight',
    ),
    'backend/units.py': 'Weight = int\n',
  })
  const read = vi.spyOn(fs, 'readFileSync')
  onTestFinished(() => read.mockRestore())
  expect(await app.accepts('service', 'Parcel', 1)).toBe(true)
  const files = read.mock.calls.map(([file]) => path.basename(String(file))).filter((file) => file.endsWith('.py'))
  expect(new Set(files)).toEqual(new Set(['service.py', 'units.py']))
})

describe.each(BUNDLERS)('$name', ({ build }) => {
  test('importing one validator from a large module bundles no other', async () => {
    const main = "import { Model7 } from 'virtual:py-schema/large'\nconsole.log(Model7.is({ key_7_here: 1 }))"
    const app = project({ 'backend/large.py': manyModels(100), 'src/main.js': main })
    await build(app.job)
    expect(await app.run()).toBe(true)
    expect(new Set(app.output().match(/key_\d+_here/g))).toEqual(new Set(['key_7_here']))
  })

  test('a type that is used from two virtual modules is bundled once', async () => {
    const mentions = async (...names: string[]) => {
      const imports = names.map((name) => `import { Holder as ${name} } from 'virtual:py-schema/${name}'\n`)
      const app = project({
        'backend/shared.py': manyModels(1),
        'backend/first.py': typedDict('Holder', 'Model0', 'from shared import Model0'),
        'backend/second.py': typedDict('Holder', 'list[Model0]', 'from shared import Model0'),
        'src/main.js': `${imports.join('')}console.log(${names.join(', ')})`,
      })
      await build(app.job)
      return app.output().match(/key_0_here/g)!.length
    }
    expect(await mentions('first', 'second')).toBe(await mentions('first'))
  })
})

test.each([
  [
    'TypedDicts',
    (level: number) => `class Level${level}(TypedDict):\n    left: Level${level - 1}\n    right: Level${level - 1}\n`,
  ],
  ['aliases', (level: number) => `Level${level} = tuple[Level${level - 1}, Level${level - 1}]\n`],
])('30 levels of %s that each use the last one twice stay small in every output', async (_, levelOf) => {
  const queries = ['', '?output', '?schema']
  const files = {
    'backend/levels.py': `from typing import TypedDict\nLevel0 = int\n${range(30)
      .map((index) => levelOf(index + 1))
      .join('')}`,
    'src/main.js': queries
      .map(
        (query, index) =>
          `import { Level30 as form${index} } from 'virtual:py-schema/levels${query}'\nconsole.log(form${index})\n`,
      )
      .join(''),
  }
  const built = project(files)
  expect(await BUNDLERS[0].build(built.job)).toEqual({ errors: '', warnings: [] })
  const dev = await devApp(files)
  const outputs = [built.output(), built.read('py-schema.d.ts')]
  for (const id of queries.map((query) => `virtual:py-schema/levels${query}`))
    outputs.push((await dev.open(id)).get(id)!)
  for (const output of outputs) expect(output.length).toBeLessThan(200_000)
})
