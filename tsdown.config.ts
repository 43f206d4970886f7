import { defineConfig, type UserConfig } from 'tsdown'

const quiet: UserConfig = { logLevel: 'warn', checks: { pluginTimings: false } }

const BUNDLER_ENTRY = /^(esbuild|rolldown|rollup|rspack|vite|webpack)\.js$/

// Lets a CommonJS config call what `require` returns, or its `default`. The .d.ts files stay readable by older compilers.
const FOR_REQUIRE = `pySchema.default = pySchema;\nexport { pySchema as "module.exports" };`

export default defineConfig([
  {
    ...quiet,
    entry: ['packages/unplugin/src/entries/*.ts'],
    platform: 'node',
    fixedExtension: false,
    dts: true,
    outputOptions: { footer: ({ fileName }) => (BUNDLER_ENTRY.test(fileName) ? FOR_REQUIRE : '') },
    copy: ['node_modules/tree-sitter-wasms/out/tree-sitter-python.wasm', 'packages/core/tree-sitter-python.LICENSE'],
  },
  {
    ...quiet,
    // The plugin serves this file's text as a virtual module.
    entry: { runtime: 'packages/codegen/src/runtime/index.ts' },
    platform: 'neutral',
    target: 'es2022',
    dts: false,
  },
])
