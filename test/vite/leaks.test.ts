import { expect, test } from 'vitest'
import { devApp } from './dev-app.ts'
import { typedDict } from './python.ts'

const MODELS = `from typing import Callable, Literal
from pydantic import BaseModel, Field, SecretStr
from pydantic_settings import BaseSettings

class Account(BaseModel):
    """A private docstring."""
    plan: str = Field("private default", description="A private description.")
    token: SecretStr = SecretStr("hidden token")
    quote: Literal["\\"';globalThis.ran = true;\`\${globalThis.ran = true}\`*/</script>\\u2028"]

class Settings(BaseSettings):
    password: str = "hidden password"

class Refused(BaseModel):
    callback: Callable[[], int]
`

test('validators hold no docstring, default or machine path, and schemas no secret', async () => {
  const app = await devApp({ 'backend/models.py': MODELS })
  const served = async (query: string) => [...(await app.open(`virtual:py-schema/models${query}`))].join()
  for (const query of ['', '?output']) expect(await served(query)).not.toContain('private')
  expect(await served('?schema')).toContain('A private docstring.')
  for (const query of ['', '?output', '?schema']) {
    expect(await served(query)).not.toMatch(/hidden (token|password)/)
    expect(await served(query)).not.toContain(app.folder)
  }
})

test("Python's strings stay text", async () => {
  const app = await devApp({ 'backend/models.py': MODELS })
  const { Account } = await app.server.ssrLoadModule('virtual:py-schema/models')
  const schemas = await app.server.ssrLoadModule('virtual:py-schema/models?schema')
  const quote = '"\';globalThis.ran = true;`${globalThis.ran = true}`*/</script>\u2028'
  expect([Account.validate({ quote }).ok, Account.validate({ quote: '' }).ok]).toEqual([true, false])
  expect(JSON.stringify(schemas.Account)).toContain(JSON.stringify(quote))
  expect(globalThis).not.toHaveProperty('ran')
})

test('an id reaches neither outside the root nor an excluded module', async () => {
  const secret = typedDict('Secret', 'int')
  const files = { 'outside.py': secret, 'backend/internal.py': secret, 'backend/api/open.py': secret }
  const app = await devApp(files, { options: { exclude: 'internal' } })
  expect(await app.accepts('api/open', 'Secret', 1)).toBe(true)
  const outside = app.at('outside')
  for (const id of [
    '../outside',
    'api/../../outside',
    '..\\outside',
    '%2e%2e/outside',
    outside,
    'internal',
    'api/../internal',
  ]) {
    await expect(app.open(`virtual:py-schema/${id}`), id).rejects.toHaveProperty('name', 'PySchemaError')
  }
})
