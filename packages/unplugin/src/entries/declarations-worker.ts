// The thread behind BackgroundDeclarations. It answers each list of changed paths with its warnings, once it is done.
import { parentPort, workerData } from 'node:worker_threads'
import type { WorkerData } from '../declarations/background.ts'
import { offerDeclarations } from '../declarations/file.ts'
import { keepDeclarations } from '../declarations/keeper.ts'
import { joinProjects, openBackends } from '../projects.ts'

const { instances, paused }: WorkerData = workerData
// This is called for every type, and a load is cheaper than a wait that returns at once.
const giveWay = () => Atomics.load(paused, 0) && Atomics.wait(paused, 0, 1)
const backends = await openBackends(instances)
const project = joinProjects(backends)
const declarations = keepDeclarations(backends)

parentPort?.on('message', (changed: readonly string[]) => {
  for (const path of changed) project.invalidate(path)
  project.refresh()
  giveWay()
  const warnings: string[] = []
  for (const { file, currentText } of declarations) {
    const text = currentText(giveWay)
    giveWay()
    offerDeclarations(file, text, (message) => warnings.push(message))
  }
  parentPort?.postMessage(warnings)
})
