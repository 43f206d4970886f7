// The thread behind BackgroundDeclarations.
import { parentPort, workerData } from 'node:worker_threads'
import type { StaleDeclarations } from '../declarations/background.ts'
import { declarationsState } from '../declarations/file.ts'
import { keepDeclarations } from '../declarations/keeper.ts'
import { joinProjects, openBackends } from '../projects.ts'

const backends = await openBackends(workerData)
const project = joinProjects(backends)
const declarations = keepDeclarations(backends)

parentPort?.on('message', (changed: readonly string[]) => {
  for (const path of changed) project.invalidate(path)
  project.refresh()
  const stale: StaleDeclarations = declarations
    .map(({ file, currentText }) => [file, currentText()] as const)
    .filter(([file, text]) => declarationsState(file, text) !== 'fresh')
  parentPort?.postMessage(stale)
})
