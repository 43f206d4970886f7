import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

/** Inside this package, so that the peers resolve from it. */
const PARENT = fileURLToPath(new URL(`.tmp/${process.pid}`, import.meta.url))
process.on('exit', () => fs.rmSync(PARENT, { recursive: true, force: true }))

/** A new folder that holds the given files until the run ends. */
export function workspace(files: Record<string, string>): string {
  fs.mkdirSync(PARENT, { recursive: true })
  const folder = fs.mkdtempSync(path.join(PARENT, 'project-'))
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), text)
  }
  return folder
}
