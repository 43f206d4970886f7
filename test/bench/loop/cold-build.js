// One cold process: bundles entry.js, which writes the declarations too.
import { build } from 'esbuild'
import pySchema from 'unplugin-py-schema/esbuild'

await build({
  entryPoints: ['entry.js'],
  outfile: 'out.mjs',
  bundle: true,
  format: 'esm',
  plugins: [pySchema({ root: 'backend' })],
})
