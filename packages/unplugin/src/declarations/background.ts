// Declarations need the whole backend, and a page needs only its imports. So in a dev server they have their own thread.
import { Worker } from 'node:worker_threads'
import type { ResolvedOptions } from '../options.ts'
import { offerDeclarations } from './file.ts'

/** What the thread answers to each list of changed paths: the files that are out of date, with their new text. */
export type StaleDeclarations = readonly (readonly [file: string, text: string])[]

export class BackgroundDeclarations {
  readonly #instances: readonly ResolvedOptions[]
  readonly #warn: (message: string) => void
  #worker: Worker | undefined
  #busy = false
  /** The paths that the thread has not heard of. Undefined when nothing has changed. */
  #changed: Set<string> | undefined = new Set()

  constructor(instances: readonly ResolvedOptions[], warn: (message: string) => void) {
    this.#instances = instances.filter(({ dts }) => dts)
    this.#warn = warn
  }

  /** Without a path, the thread finds out for itself what has changed. */
  invalidate(path?: string): void {
    this.#changed ??= new Set()
    if (path) this.#changed.add(path)
  }

  update(): void {
    if (this.#busy || !this.#changed || this.#instances.length === 0) return
    this.#worker ??= this.#start()
    this.#worker.postMessage([...this.#changed])
    this.#changed = undefined
    this.#busy = true
  }

  async close(): Promise<void> {
    this.#worker?.removeAllListeners('message')
    await this.#worker?.terminate()
  }

  #start(): Worker {
    // The parent's flags, such as --input-type or --inspect, are not for this thread.
    const worker = new Worker(new URL('declarations-worker.js', import.meta.url), {
      workerData: this.#instances,
      execArgv: [],
    })
    worker.on('message', (stale: StaleDeclarations) => {
      // Written here, so that stopping the thread never leaves half a write behind.
      for (const [file, text] of stale) offerDeclarations(file, text, this.#warn)
      this.#busy = false
      this.update()
    })
    worker.on('error', (error) => {
      this.#warn(`Declarations were not written. ${error.stack}`)
      this.#worker = undefined
      this.#busy = false
    })
    worker.unref()
    return worker
  }
}
