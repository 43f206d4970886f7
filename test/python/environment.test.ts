import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { pythonEnvironment } from './environment.ts'

const environment = await pythonEnvironment()

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

async function withoutPython(ci) {
  vi.stubEnv('PYTHON', join(import.meta.dirname, 'no-such-python'))
  vi.stubEnv('CI', ci)
  vi.resetModules()
  return (await import('./environment.ts')).pythonEnvironment()
}

test.skipIf(!environment)('the environment holds the pinned Pydantic', () => {
  const version = execFileSync(environment.python, ['-c', 'import pydantic; print(pydantic.VERSION)'])
  expect(String(version).trim()).toBe('2.13.4')
  expect(existsSync(join(environment.sitePackages, 'fastapi'))).toBe(true)
})

test('a missing Python is announced outside CI', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  expect(await withoutPython('')).toBeUndefined()
  expect(write).toHaveBeenCalledWith(expect.stringContaining('SKIPPING'))
})

test('a missing Python is an error in CI', async () => {
  await expect(withoutPython('true')).rejects.toThrow('No Python 3.11')
})
