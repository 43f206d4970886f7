import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, test } from 'vitest'
import { pythonEnvironment } from '../python/environment.ts'
import { PY_SCHEMA, run, succeed } from '../scratch/process.ts'
import { hasChromium, newPage } from './chromium.ts'
import { copyPlayground, field, issuesShown, serve, VITE } from './playground.ts'

const TSC = 'node_modules/typescript/bin/tsc'
const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'"
const PARCEL = { recipient: 'Front desk', email: 'desk@example.com', postcode: '75011', weight: 2 }

const python = (await pythonEnvironment())?.python
const folder = copyPlayground()

beforeAll(async () => {
  fs.copyFileSync(new URL('fixtures/inferred.ts', import.meta.url), path.join(folder, 'src/inferred.ts'))
  await succeed(folder, process.execPath, PY_SCHEMA, 'types')
})

test('on a fresh copy, `types` is enough for tsc to pass and infer the forms, and the build agrees with it', async () => {
  expect(await run(folder, process.execPath, TSC)).toMatchObject({ code: 0, stdout: '' })
  const declarations = () => fs.statSync(path.join(folder, 'src/py-schema.d.ts')).mtimeMs
  const before = declarations()
  await succeed(folder, process.execPath, VITE, 'build')
  expect(declarations()).toBe(before)
})

describe.runIf(hasChromium)('the production build', () => {
  beforeAll(async () => void (await succeed(folder, process.execPath, VITE, 'build')))

  async function open(withPython?: string): Promise<Page> {
    const page = await newPage()
    await page.goto(await serve(folder, 'preview', withPython))
    await page.getByText(withPython ? 'Backend running' : 'Backend not running').waitFor()
    return page
  }

  async function submit(page: Page, form: 'create' | 'patch'): Promise<string> {
    await page.locator(`#${form} button`).click()
    return page.locator(`#${form} output`).innerText()
  }

  test.each(['create', 'patch'] as const)('the %s form puts each message beside its own field', async (form) => {
    const page = await open()
    const [recipient, weight] = [field(page, form, 'Recipient'), field(page, form, 'Weight')]
    await recipient.control.fill('A')
    await expect.poll(recipient.message).toContain('2')
    expect(await weight.message()).toBe('')
    await weight.control.fill('31')
    await expect.poll(weight.message).toContain('30')
    await recipient.control.fill('Al')
    await expect.poll(recipient.message).toBe('')
    await weight.control.fill('30')
    expect(await submit(page, form)).toContain('the backend is not running')
  })

  test('an emptied field is a fault in the create form, and is left out of the patch', async () => {
    const page = await open()
    const [created, patched] = [field(page, 'create', 'Recipient'), field(page, 'patch', 'Recipient')]
    for (const text of ['A', '']) for (const { control } of [created, patched]) await control.fill(text)
    await expect.poll(patched.message).toBe('')
    expect(await created.message()).toContain('2')
    expect(await page.locator('#patch pre').innerText()).toBe('{}')
  })

  test('setMessages translates both forms and the JSON pane, and back', async () => {
    const page = await open()
    const recipients = [field(page, 'create', 'Recipient'), field(page, 'patch', 'Recipient')]
    const messages = () => Promise.all(recipients.map((recipient) => recipient.message()))
    for (const { control } of recipients) await control.fill('A')
    await expect.poll(messages).not.toContain('')
    const english = await messages()
    await page.getByRole('button', { name: 'Français' }).click()
    await expect.poll(messages).toEqual(Array(2).fill('Saisissez au moins 2 caractères.'))
    expect(await page.locator('#json').innerText()).toContain('Ce champ est obligatoire.')
    await page.getByRole('button', { name: 'English' }).click()
    await expect.poll(messages).toEqual(english)
  })

  test('validates under a strict Content-Security-Policy, and breaks none of its rules', async () => {
    const [page, address] = [await newPage(), await serve(folder, 'preview')]
    const headers = { 'content-security-policy': STRICT_POLICY }
    await page.route(address, (route) => route.fulfill({ path: path.join(folder, 'dist/index.html'), headers }))
    await page.addInitScript(`window.broken = []
      addEventListener('securitypolicyviolation', (event) => broken.push(event.violatedDirective))`)
    await page.goto(address)
    await expect
      .poll(() => issuesShown(page, 'Browser'))
      .toEqual(['fragile extra_forbidden', 'postcode missing', 'weight greater_than'])
    const email = field(page, 'create', 'Email')
    await email.control.fill('desk@')
    await expect.poll(email.message).not.toBe('')
    expect(await page.evaluate('broken')).toEqual([])

    // The policy is really in force.
    await page.evaluate('document.body.setAttribute("style", "color: red")')
    await expect.poll(() => page.evaluate('broken')).toEqual(['style-src-attr'])
  })

  describe.runIf(python)('against the running backend', () => {
    test('the server takes what both forms accept, and its responses pass the output validators', async () => {
      const page = await open(python)
      expect(await submit(page, 'create')).toBe('201, and the response passed its validator.')
      await field(page, 'patch', 'Weight').control.fill('30')
      expect(await submit(page, 'patch')).toBe('200, and the response passed its validator.')
      await page.reload()
      const placeholder = (label: string) => field(page, 'patch', label).control.getAttribute('placeholder')
      await expect.poll(() => placeholder('Weight')).toBe('30')
      expect(await placeholder('Recipient')).toBe('Front desk')
    })

    test('the server and the page give each value the same verdict, with the same paths and codes', async () => {
      const page = await open(python)
      const changes: [change: object, issues: string[]][] = [
        [{}, []],
        [{ recipient: '📦'.repeat(40), weight: 30, service: 'overnight', email: 'désk+1@example.org' }, []],
        [{ recipient: '📦' }, ['recipient string_too_short']],
        [{ recipient: 'a'.repeat(41) }, ['recipient string_too_long']],
        [{ recipient: 7, weight: null }, ['recipient string_type', 'weight float_type']],
        [{ email: 'desk@example' }, ['email value_error']],
        [{ postcode: '7501' }, ['postcode string_pattern_mismatch']],
        [{ postcode: undefined }, ['postcode missing']],
        [{ weight: 0 }, ['weight greater_than']],
        [{ weight: 30.5 }, ['weight less_than_equal']],
        [{ service: 'EXPRESS' }, ['service enum']],
        [{ fragile: true }, ['fragile extra_forbidden']],
      ]
      const server = page.getByRole('group', { name: 'Server' })
      for (const [change, issues] of changes) {
        await page.getByLabel('JSON', { exact: true }).fill(JSON.stringify({ ...PARCEL, ...change }))
        await server.getByRole('button').click()
        await server.locator(issues.length > 0 ? '.issues' : '.good').waitFor()
        const shown = { browser: await issuesShown(page, 'Browser'), server: await issuesShown(page, 'Server') }
        expect(shown, JSON.stringify(change)).toEqual({ browser: issues, server: issues })
      }
    })
  })
})
