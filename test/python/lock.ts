import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

/** Runs `work` while no other process does. The lock of a process that has died is taken over. */
export async function withLock(path: string, work: () => Promise<void>): Promise<void> {
  while (!take(path)) {
    if (isAbandoned(path)) rmSync(path, { force: true })
    else await setTimeout(200)
  }
  try {
    await work()
  } finally {
    rmSync(path, { force: true })
  }
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code

function take(path: string): boolean {
  try {
    writeFileSync(path, String(process.pid), { flag: 'wx' })
    return true
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
    throw error
  }
}

function isAbandoned(path: string): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(readFileSync(path, 'utf8')), 0)
    return false
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}
