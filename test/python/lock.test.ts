import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { afterAll, expect, test } from 'vitest'
import { withLock } from './lock.ts'

const folder = mkdtempSync(join(tmpdir(), 'lock-'))
const path = join(folder, 'lock')
afterAll(() => rmSync(folder, { recursive: true }))

test('holders of a lock take turns', async () => {
  const steps = []
  const work = async () => {
    steps.push('start')
    await setImmediate()
    steps.push('end')
  }
  await Promise.all([withLock(path, work), withLock(path, work)])
  expect(steps).toEqual(['start', 'end', 'start', 'end'])
})

test('the lock of a dead process is taken over, and is released when the work fails', async () => {
  writeFileSync(path, String(spawnSync(process.execPath, ['-e', '']).pid))
  await expect(withLock(path, () => Promise.reject(new Error('no network')))).rejects.toThrow('no network')
  expect(existsSync(path)).toBe(false)
})
