import fs from 'node:fs'
import { editor } from '../scratch/edit.ts'
import { scratchFolder } from '../scratch/folder.ts'
import { succeed } from '../scratch/process.ts'
import type { Job } from './bundlers.ts'

/** A scratch project with its Python in `backend`, and a job that builds it. */
export function project(contents: Record<string, string>, root = 'backend') {
  const folder = scratchFolder(contents)
  const files = editor(folder)
  const entry = Object.keys(contents).find((name) => name.startsWith('src/main.')) ?? 'src/main.js'
  const options = { root: files.at(root), dts: files.at('py-schema.d.ts') }
  const job: Job = { folder, entry, instances: [options] }
  return {
    ...files,
    job,
    options,
    /** What the built program prints, as JSON. */
    run: async () => JSON.parse(await succeed(folder, process.execPath, 'out/main.mjs')),
    output: () =>
      fs
        .readdirSync(files.at('out'))
        .map((name) => files.read(`out/${name}`))
        .join('\n'),
  }
}
