// The declarations file is the only thing that we write into a user's project.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { DECLARATIONS_HEADER } from '@py-schema/codegen'
import { OptionsError } from '../options.ts'

/** `foreign` is a file that somebody else wrote. */
export type DeclarationsState = 'fresh' | 'stale' | 'missing' | 'foreign'

export function declarationsState(file: string, text: string): DeclarationsState {
  const found = fs.statSync(file, { throwIfNoEntry: false })
  if (!found) return 'missing'
  if (!found.isFile()) return 'foreign'
  // Git on Windows checks files out with CRLF, and some editors add a byte-order mark.
  const current = fs
    .readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')
  if (current === text) return 'fresh'
  return current.startsWith(DECLARATIONS_HEADER) ? 'stale' : 'foreign'
}

/** True if the file had to be written. Throws `OptionsError` rather than replace a file that is not ours. */
export function writeDeclarations(file: string, text: string): boolean {
  const state = declarationsState(file, text)
  if (state === 'foreign') {
    throw new OptionsError(
      `${file} was not written by unplugin-py-schema, so it is left as it is. Move it away, or set \`dts\` to another path.`,
    )
  }
  if (state === 'fresh') return false
  replaceAtomically(state === 'missing' ? file : fs.realpathSync(file), text)
  return true
}

function replaceAtomically(file: string, text: string): void {
  const folder = path.dirname(file)
  const draft = path.join(folder, `.${path.basename(file)}.${randomUUID()}.tmp`)
  fs.mkdirSync(folder, { recursive: true })
  try {
    fs.writeFileSync(draft, text)
    fs.renameSync(draft, file)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** For bundlers: the validators work without declarations, so a failure to write them is only worth a warning. */
export function offerDeclarations(file: string, text: string, warn: (message: string) => void): void {
  try {
    writeDeclarations(file, text)
  } catch (error) {
    warn(`Declarations were not written. ${error instanceof Error ? error.message : String(error)}`)
  }
}
