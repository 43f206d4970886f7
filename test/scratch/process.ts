import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { CHECKOUT } from './folder.ts'

export const PY_SCHEMA = path.join(CHECKOUT, 'bin/py-schema.js')

/** A user's environment: without what npm and Vitest add, through which the checkout's tools would leak in. */
export function userEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const added = /^(VITEST|NODE_ENV$|NODE_PATH$|VIRTUAL_ENV$|INIT_CWD$|npm_(?!config_(registry|cache|userconfig)$))/
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name))
  const folders = process.env.PATH!.split(path.delimiter).filter((folder) => path.basename(folder) !== '.bin')
  return { ...Object.fromEntries(kept), PATH: folders.join(path.delimiter), NO_COLOR: '1', ...extra }
}

export async function run(cwd: string, command: string, ...args: string[]) {
  const child = spawn(command, args, { cwd, env: userEnvironment(), stdio: ['ignore', 'pipe', 'pipe'] })
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { code: code as number | null, stdout, stderr }
}

/** The command's stdout. If it fails, throws with all that it printed. */
export async function succeed(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await run(cwd, command, ...args)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}\n${stdout}\n${stderr}`)
  return stdout
}

export const pySchema = (cwd: string, ...args: string[]) => run(cwd, process.execPath, PY_SCHEMA, ...args)
