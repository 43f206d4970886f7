import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { accepting, devApp, VITES } from './dev-app.ts'
import { typedDict } from './python.ts'

const importing = (module) => accepting(`export { Parcel } from 'virtual:py-schema/${module}'`)

/** The clock stands still unless `tick` is given, so that a slow machine reads as much as a fast one. */
async function started(files, { vite = undefined, tick = 0 } = {}) {
  const app = await devApp(files, { vite, config: { server: { middlewareMode: false, host: '127.0.0.1', port: 0 } } })
  const reads = vi.spyOn(fs, 'readFileSync')
  const read = () =>
    new Set(reads.mock.calls.map(([file]) => path.basename(String(file))).filter((file) => file.endsWith('.py')))
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => read().size * tick)
  onTestFinished(() => void vi.restoreAllMocks())
  await app.server.listen()
  clock.mockRestore()
  return { ...app, pythonRead: read() }
}

const backend = (...names) =>
  Object.fromEntries(names.map((name) => [`backend/${name}.py`, typedDict('Parcel', 'int')]))

describe.each(VITES)('$name', ({ vite }) => {
  test('a server reads the modules that its app imports as it starts, and no others', async () => {
    const app = await started(
      {
        ...backend('used', 'sent', 'typed', 'tested', 'built', 'unused'),
        'web/main.ts': `import type { Parcel } from 'virtual:py-schema/typed'\n${importing('used')}`,
        'web/src/Form.vue': '<script setup>\nimport {\n  Parcel,\n} from "virtual:py-schema/sent?output"\n</script>',
        'web/old.ts': `// ${importing('unused')}`,
        'web/main.test.ts': importing('tested'),
        'web/dist/main.js': importing('built'),
      },
      { vite },
    )
    expect(app.pythonRead).toEqual(new Set(['used.py', 'sent.py']))
  })
})

test('no module is begun once the time for it is spent', async () => {
  const files = { ...backend('first', 'second'), 'web/main.ts': importing('first') + importing('second') }
  expect((await started(files, { tick: 1000 })).pythonRead).toEqual(new Set(['first.py']))
})

test.each([
  ['edited', 'service'],
  ['made', 'other'],
])('a file that is %s between the start and the first page is seen at once', async (_, existing) => {
  const app = await started({ ...backend(existing), 'web/main.ts': importing('service') })
  app.write('backend/service.py', typedDict('Parcel', 'str'))
  const loaded = await app.server.environments.client.pluginContainer.load('\0virtual:py-schema/service')
  expect(loaded).toMatchObject({ code: expect.stringContaining('"string"') })
})

test('a broken or missing module does not disturb the start, and fails the page that imports it', async () => {
  const app = await started({
    'backend/broken.py': typedDict('Parcel', 'list[int'),
    'web/main.ts': importing('broken'),
    'web/other.ts': importing('absent'),
  })
  expect([app.pythonRead, app.warnings, app.sent]).toEqual([new Set(['broken.py']), [], []])
  await expect(app.open('/main.ts')).rejects.toThrow(/broken\.py:\d/)
})
