// The thread behind BackgroundDeclarations. It answers each list of changed paths with its warnings, once it is done.
import { parentPort, workerData } from 'node:worker_threads'
import { offerDeclarations } from '../declarations/file.ts'
import { keepDeclarations } from '../declarations/keeper.ts'
import { joinProjects, openBackends } from '../projects.ts'

const backends = await openBackends(workerData)
const project = joinProjects(backends)
const declarations = keepDeclarations(backends)

parentPort?.on('message', (changed: readonly string[]) => {
  for (const path of changed) project.invalidate(path)
  project.refresh()
  const warnings: string[] = []
  for (const { file, currentText } of declarations) {
    offerDeclarations(file, currentText(), (message) => warnings.push(message))
  }
  parentPort?.postMessage(warnings)
})
