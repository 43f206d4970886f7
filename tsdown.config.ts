import { defineConfig } from 'tsdown'

export default defineConfig([
  {
    entry: ['packages/unplugin/src/entries/*.ts'],
    platform: 'node',
    fixedExtension: false,
    dts: true,
    copy: ['node_modules/tree-sitter-wasms/out/tree-sitter-python.wasm', 'packages/core/tree-sitter-python.LICENSE'],
  },
  {
    // The plugin serves this file's text as a virtual module.
    entry: { runtime: 'packages/codegen/src/runtime/index.ts' },
    platform: 'neutral',
    target: 'es2022',
    dts: false,
  },
])
