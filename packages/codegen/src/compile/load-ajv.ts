// Ajv is loaded on first use, and only as much of it as is needed: declarations need none, and most validators
// need none of its own keywords.
import { createRequire } from 'node:module'

interface Modules {
  ajv: typeof import('ajv')
  'ajv/dist/core.js': typeof import('ajv/dist/core.js')
  'ajv/dist/compile/codegen/code.js': typeof import('ajv/dist/compile/codegen/code.js')
  'ajv/dist/standalone/index.js': typeof import('ajv/dist/standalone/index.js')
  'ajv-formats/dist/formats.js': typeof import('ajv-formats/dist/formats.js')
}

const require = createRequire(import.meta.url)
const loaded: Partial<Modules> = {}

export const load = <Id extends keyof Modules>(id: Id): Modules[Id] => (loaded[id] ??= require(id))

/** Marks text as code, which Ajv's generator would otherwise quote. */
export const code = (text: string): import('ajv').Code => new (load('ajv/dist/compile/codegen/code.js')._Code)(text)

export const name = (text: string): import('ajv').Name => new (load('ajv/dist/compile/codegen/code.js').Name)(text)
