import { createUnplugin, type UnpluginOptions, type WebpackCompiler } from 'unplugin'
import { setUpEsbuild } from './hosts/esbuild.ts'
import { rollupHooks } from './hosts/rollup.ts'
import { isBundled, viteDevHooks } from './hosts/vite/hooks.ts'
import { applyToWebpack } from './hosts/webpack.ts'
import { PLUGIN_NAME } from './ids.ts'
import type { Options } from './options.ts'

// Each bundler gets its own hooks: unplugin's common ones can neither watch a missing file nor see the module graph.
export const plugin = createUnplugin<Options | undefined>((options, { framework }) => {
  const api = { options }
  const common: UnpluginOptions = {
    name: PLUGIN_NAME,
    rollup: rollupHooks(api, 'rollup'),
    // Rolldown and Rspack copy the interfaces of Rollup and webpack, under typings of their own.
    rolldown: rollupHooks(api, 'rolldown') as UnpluginOptions['rolldown'],
    vite: {
      ...(rollupHooks(api, 'vite') as UnpluginOptions['vite']),
      applyToEnvironment: isBundled,
    },
    webpack: (compiler) => applyToWebpack(compiler, options),
    rspack: (compiler) => applyToWebpack(compiler as unknown as WebpackCompiler, options),
    esbuild: { setup: (host) => setUpEsbuild(host, options) },
  }
  return framework === 'vite' ? [common, { name: `${PLUGIN_NAME}:dev`, vite: viteDevHooks(api) }] : common
})
