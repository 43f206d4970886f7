// A real dev server on a scratch project: `web` is Vite's root and `backend`, beside it, is Python's.
import pySchema, { type Options } from 'unplugin-py-schema/vite'
import * as vite8 from 'vite'
import * as vite7 from 'vite7'
import { expect, onTestFinished } from 'vitest'
import { editor } from '../scratch/edit.ts'
import { lendModules, scratchFolder } from '../scratch/folder.ts'

export const VITES = [
  { name: 'Vite 8', vite: vite8 },
  { name: 'Vite 7', vite: vite7 as unknown as typeof vite8 },
]

export interface Setup {
  readonly vite?: typeof vite8
  readonly options?: Options
  readonly config?: vite8.InlineConfig
  /** Runs before the server starts. */
  readonly prepare?: (files: ReturnType<typeof editor>) => void
}

export const accepting = (code: string) => `${code}\nimport.meta.hot?.accept()\n`

export async function devApp(contents: Record<string, string>, { vite = vite8, options, config, prepare }: Setup = {}) {
  const folder = scratchFolder({ 'web/index.html': '', ...contents })
  const files = editor(folder)
  lendModules(files.at('web'), 'test')
  prepare?.(files)
  const warnings: string[] = []
  const defaults: vite8.InlineConfig = {
    root: files.at('web'),
    configFile: false,
    customLogger: { ...vite.createLogger('silent'), warn: (message) => void warnings.push(message) },
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
    plugins: [pySchema({ root: '../backend', dts: false, ...options })],
  }
  const server = await vite.createServer(vite.mergeConfig(defaults, config ?? {}))
  onTestFinished(() => server.close())
  const { client } = server.environments
  const sent: any[] = []
  client.hot.send = (payload: unknown) => void sent.push(payload)

  /** Requests a module and all that it imports, as a page does, and gives their code by URL. */
  async function open(url: string): Promise<Map<string, string>> {
    const loaded = new Map([[url, '']])
    for (const [next] of loaded) {
      loaded.set(next, (await client.transformRequest(next))!.code)
      const node = await client.moduleGraph.getModuleByUrl(next)
      for (const { url: imported } of node!.importedModules) if (!loaded.has(imported)) loaded.set(imported, '')
    }
    return loaded
  }

  /** The messages that pages get, up to and including the first of this type. */
  async function until(type: string): Promise<any[]> {
    await expect.poll(() => sent.map((message) => message.type), { interval: 10 }).toContain(type)
    return sent.splice(0, sent.findIndex((message) => message.type === type) + 1)
  }

  async function accepts(module: string, name: string, value: unknown): Promise<boolean> {
    return (await server.ssrLoadModule(`virtual:py-schema/${module}`))[name].is({ value })
  }

  return { ...files, folder, server, sent, warnings, open, until, accepts }
}

export const updatedPaths = (messages: any[]): string[] =>
  messages.flatMap((message) => message.updates?.map((update: any) => update.path) ?? [message.type])
