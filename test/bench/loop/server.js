// A dev server in its own process. It sends its URL, and then answers each message with its memory.
import { createServer } from 'vite'

const plugins = process.argv.includes('--plain')
  ? []
  : [(await import('unplugin-py-schema/vite')).default({ root: '../backend' })]
const server = await createServer({
  configFile: false,
  logLevel: 'error',
  server: { port: 0, host: '127.0.0.1' },
  plugins,
})
// A browser would retry a request on a connection that has just timed out, and our page does not.
server.httpServer.keepAliveTimeout = 0
await server.listen()

process.on('message', () => {
  globalThis.gc()
  process.send(process.memoryUsage())
})
process.on('disconnect', () => server.close().then(() => process.exit()))
process.send(server.resolvedUrls.local[0])
