export { createCompiler, ROOT_MODULE } from './compiler.ts'
export * from './contract.ts'
export { emitDeclarations } from './declarations/index.ts'
export { DECLARATIONS_HEADER } from './declarations/preamble.ts'
