import fs from 'node:fs'
import pySchema from 'unplugin-py-schema/vite'
import { describe, expect, test } from 'vitest'
import { accepting, devApp, updatedPaths, VITES, type Setup } from './dev-app.ts'
import { typedDict } from './python.ts'

const APP = {
  'backend/units.py': 'Weight = int\n',
  'backend/service.py': typedDict('Parcel', 'Weight', 'from units import Weight'),
  'backend/other.py': typedDict('Other', 'int'),
  'web/parcel.ts': accepting("export { Parcel } from 'virtual:py-schema/service'"),
  'web/other.ts': accepting("export { Other } from 'virtual:py-schema/other'"),
  'web/main.ts': "import './parcel.ts'\nimport './other.ts'\n",
}

async function openApp(setup: Setup, files = {}) {
  const app = await devApp({ ...APP, ...files }, setup)
  const page = await app.open('/main.ts')
  const next = async () => updatedPaths(await app.until('update'))
  return { ...app, page, next, weighs: (value: unknown) => app.accepts('service', 'Parcel', value) }
}

describe.each(VITES)('$name', ({ vite }) => {
  test('an edit to an indirect dependency outside the root updates just the importer that it affects', async () => {
    const app = await openApp({ vite })
    expect(await app.weighs('heavy')).toBe(false)
    app.write('backend/units.py', 'Weight = str\n')
    expect(await app.next()).toEqual(['/parcel.ts'])
    await expect.poll(() => app.weighs('heavy')).toBe(true)
    const changed = [...(await app.open('/main.ts'))].filter(([url, code]) => app.page.get(url) !== code)
    expect(changed.map(([url]) => url).join()).toContain('virtual:py-schema/service')
    expect(changed.map(([url]) => url).join()).not.toMatch(/other|runtime/)
  })

  test('an importer may accept the virtual module itself', async () => {
    const id = "'virtual:py-schema/service'"
    const app = await openApp({ vite }, { 'web/parcel.ts': `import ${id}\nimport.meta.hot.accept(${id}, () => {})` })
    app.write('backend/units.py', 'Weight = str\n')
    const [{ updates }] = await app.until('update')
    expect(updates).toMatchObject([{ path: '/parcel.ts', acceptedPath: expect.stringContaining('py-schema/service') }])
  })

  test('an edit that changes no schema sends nothing', async () => {
    const app = await openApp({ vite })
    app.write('backend/units.py', '# Moved down a line.\nWeight = int\n')
    app.replace('backend/service.py', '    value', '    """A docstring."""\n\n    value')
    app.write('backend/unused.py', 'def broken(:\n')
    app.write('backend/other.py', typedDict('Other', 'str'))
    expect(await app.next()).toEqual(['/other.ts'])
    app.write('backend/other.py', typedDict('Other', 'bool'))
    expect(await app.next()).toEqual(['/other.ts'])
  })

  test('saves by rename are followed, again and again', async () => {
    const app = await openApp({ vite })
    for (const [type, value] of Object.entries({ str: 'a', bool: true, None: null })) {
      app.saveByRename('backend/units.py', `Weight = ${type}\n`)
      expect(await app.next()).toEqual(['/parcel.ts'])
      await expect.poll(() => app.weighs(value)).toBe(true)
    }
  })

  test('a new file that takes the place of a module is followed, and so is its removal', async () => {
    const app = await openApp({ vite })
    app.write('backend/units/__init__.py', 'Weight = str\n')
    expect(await app.next()).toEqual(['/parcel.ts'])
    await expect.poll(() => app.weighs('a')).toBe(true)
    app.remove('backend/units')
    expect(await app.next()).toEqual(['/parcel.ts'])
    await expect.poll(() => app.weighs(1)).toBe(true)
  })

  test('renaming a module away shows the overlay, and renaming it back clears it', async () => {
    const app = await openApp({ vite })
    app.rename('backend/service.py', 'backend/services.py')
    const [{ err }] = await app.until('error')
    expect(err.message).toContain('services')
    app.rename('backend/services.py', 'backend/service.py')
    expect(await app.until('update')).toEqual([{ type: 'update', updates: [] }])
  })
})

test('the last of many quick saves wins, even if the file was seen empty', async () => {
  const app = await openApp({})
  app.write('backend/units.py', '')
  await expect.poll(() => app.weighs(1).catch(() => 'seen empty'), { interval: 1 }).toBe('seen empty')
  for (const type of ['None', 'float', 'bool']) app.write('backend/units.py', `Weight = ${type}\n`)
  await expect.poll(() => app.weighs(true), { interval: 1 }).toBe(true)
  // The watcher drops this one, as it comes so soon after the last.
  app.write('backend/units.py', 'Weight = str\n')
  await expect.poll(() => app.weighs('a')).toBe(true)
  expect(updatedPaths(app.sent)).not.toContain('full-reload')
})

test('all three forms of a module follow one edit in one message', async () => {
  const imports = ['', '?output', '?schema'].map((query) => `import 'virtual:py-schema/service${query}'\n`)
  const app = await openApp({}, { 'web/parcel.ts': accepting(imports.join('')) })
  app.write('backend/units.py', 'Weight = str\n')
  await app.next()
  const page = await app.open('/parcel.ts')
  expect(page.get('/parcel.ts')!.match(/service\?t=\d+/g)).toHaveLength(3)
  expect(page.get('\0virtual:py-schema/service?schema')).toContain('string')
})

test('a module that nothing imports any more neither reloads the page nor raises the overlay', async () => {
  const app = await openApp({})
  await expect.poll(() => Object.values(app.server.watcher.getWatched()).flat()).toContain('parcel.ts')
  app.write('web/parcel.ts', accepting(''))
  await app.next()
  await app.open('/main.ts')
  await app.until('prune')
  app.write('backend/units.py', 'Weight = str\n')
  app.write('backend/other.py', typedDict('Other', 'str'))
  expect(await app.next()).toEqual(['/other.ts'])
  app.remove('backend/service.py')
  await expect.poll(() => app.weighs(1).catch(() => 'gone')).toBe('gone')
  app.write('backend/other.py', typedDict('Other', 'bool'))
  expect(await app.next()).toEqual(['/other.ts'])
})

test('a root behind a symlink is followed, with spaces and accents in its path and its modules', async () => {
  const app = await devApp(
    {
      'mon dépôt/café/crème.py': typedDict('Thé', 'int'),
      'web/main.ts': accepting("export { Thé } from 'virtual:py-schema/café/crème'"),
    },
    { prepare: ({ at }) => fs.symlinkSync(at('mon dépôt'), at('backend'), 'junction') },
  )
  await app.open('/main.ts')
  app.write('backend/café/crème.py', typedDict('Thé', 'str'))
  expect(updatedPaths(await app.until('update'))).toEqual(['/main.ts'])
  await expect.poll(() => app.accepts('café/crème', 'Thé', 'a')).toBe(true)
})

test('a virtual environment is not watched wholesale, yet installing and changing a package is followed', async () => {
  const site = 'backend/env/lib/python3.12/site-packages'
  const app = await devApp(
    {
      'backend/service.py': typedDict('Parcel', 'Weight', 'from units import Weight'),
      'backend/env/pyvenv.cfg': '',
      [`${site}/unrelated/__init__.py`]: '',
      'backend/node_modules/tool/build.py': '',
      'backend/.mypy_cache/cached.json': '',
      'backend/deep/down/unused.py': '',
      'web/main.ts': accepting("export { Parcel } from 'virtual:py-schema/service'"),
    },
    { options: { sitePackages: `../${site}` } },
  )
  await expect(app.open('/main.ts')).rejects.toThrow('units')
  app.write(`${site}/units/__init__.py`, 'Weight = int\n')
  await app.until('full-reload')
  await app.open('/main.ts')
  app.write(`${site}/units/__init__.py`, 'Weight = str\n')
  await expect.poll(() => app.accepts('service', 'Parcel', 'a')).toBe(true)
  const watched = () => JSON.stringify(app.server.watcher.getWatched())
  await expect.poll(watched).toContain('unused.py')
  expect(watched()).not.toMatch(/unrelated|pyvenv|build\.py|cached/)
})

test('server-side modules follow edits with hot reload turned off', async () => {
  const app = await devApp(APP, { config: { server: { hmr: false } } })
  const weighs = async (value: unknown) => (await app.server.ssrLoadModule('/parcel.ts')).Parcel.is({ value })
  expect(await weighs('a')).toBe(false)
  app.write('backend/units.py', 'Weight = str\n')
  await expect.poll(() => weighs('a')).toBe(true)
})

test('two instances serve and follow their own backends, with their own options', async () => {
  const app = await devApp(
    { ...APP, 'billing/invoice.py': typedDict('Invoice', 'int') },
    { config: { plugins: [pySchema({ root: '../billing', extraKeys: 'allow', dts: false })] } },
  )
  const { Invoice } = await app.server.ssrLoadModule('virtual:py-schema/invoice')
  const { Parcel } = await app.server.ssrLoadModule('virtual:py-schema/service')
  expect([Invoice, Parcel].map((one) => one.is({ value: 1, more: 2 }))).toEqual([true, false])
  app.write('billing/invoice.py', typedDict('Invoice', 'str'))
  await expect.poll(() => app.accepts('invoice', 'Invoice', 'a')).toBe(true)
})

test('edits are still followed after the server restarts with the same plugin object', async () => {
  const app = await openApp({})
  await app.server.restart()
  expect(await app.weighs('a')).toBe(false)
  app.write('backend/units.py', 'Weight = str\n')
  await expect.poll(() => app.weighs('a')).toBe(true)
})
