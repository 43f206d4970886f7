// The part of a browser that matters here: it fetches modules over HTTP, runs each URL once, and takes hot updates.
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import vm from 'node:vm'

const HOT_CLIENT = 'export const createHotContext = () => ({ accept() {} })'

export class Page {
  #modules = new Map()
  #agent = new http.Agent({ keepAlive: true, maxSockets: 6 })

  constructor(origin) {
    this.origin = origin
  }

  async get(url) {
    const [response] = await once(http.get(new URL(url, this.origin), { agent: this.#agent }), 'response')
    const body = await text(response)
    if (response.statusCode !== 200) throw new Error(`${url} gave ${response.statusCode}: ${body}`)
    return body
  }

  async import(url) {
    const module = await this.#module(url)
    await module.link((specifier) => this.#module(specifier))
    await module.evaluate()
    return module.namespace
  }

  async connect() {
    this.socket = new WebSocket(this.origin.replace('http', 'ws'), 'vite-hmr')
    await once(this.socket, 'message')
  }

  /** The exports of the module that the next hot update replaces. */
  async nextUpdate() {
    const [{ data }] = await once(this.socket, 'message')
    const [update] = JSON.parse(data).updates ?? []
    if (!update) throw new Error(`Expected a hot update, not ${data}`)
    return this.import(`${update.acceptedPath}?t=${update.timestamp}`)
  }

  #module(url) {
    if (!this.#modules.has(url)) {
      const code = url === '/@vite/client' ? Promise.resolve(HOT_CLIENT) : this.get(url)
      this.#modules.set(
        url,
        code.then((source) => new vm.SourceTextModule(source)),
      )
    }
    return this.#modules.get(url)
  }
}
