import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'

const run = promisify(execFile)

const IS_RECENT = 'import sys; sys.exit(sys.version_info < (3, 11))'

/** An interpreter that has the backend's requirements: `PLAYGROUND_PYTHON`, or else that of a `.venv` made for it. */
export async function preparePython(root: string, say: (text: string) => void, signal: AbortSignal): Promise<string> {
  if (process.env.PLAYGROUND_PYTHON) return process.env.PLAYGROUND_PYTHON
  const venv = path.join(root, '.venv')
  const python = path.join(venv, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python')
  const wanted = path.join(root, 'backend/requirements.txt')
  // Copied last, so that an install that was cut short is made again.
  const installed = path.join(venv, 'requirements.txt')
  const isCurrent = fs.existsSync(installed) && fs.readFileSync(installed).equals(fs.readFileSync(wanted))
  if (isCurrent && fs.existsSync(python)) return python

  const system = await systemPython()
  say('installing FastAPI into .venv, once')
  await run(system, ['-m', 'venv', '--clear', venv], { signal })
  await run(python, ['-m', 'pip', 'install', '--quiet', '--requirement', wanted], { signal })
  fs.copyFileSync(wanted, installed)
  return python
}

async function systemPython(): Promise<string> {
  const attempts = ['python3', 'python'].map((name) => run(name, ['-c', IS_RECENT]).then(() => name))
  return Promise.any(attempts).catch(() => {
    throw new Error('there is no Python 3.11 or later on PATH')
  })
}
