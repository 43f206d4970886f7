// The edit loop, against the pipeline that it replaces.
import { against, duration, figure, median, type Table } from '../report.ts'
import { generateBackend, linesOf, type Backend, type Layout } from './backend.ts'
import { coldBuildFor } from './cold.ts'
import { devPageFor } from './dev.ts'
import { pipelineFor } from './pipeline.ts'
import { medianUsage, type Usage } from './usage.ts'

const LAYOUTS: readonly Layout[] = ['many files', 'one file']
const COUNTS = [100, 1000, 10_000]
/** The pipeline takes minutes beyond this. */
const PIPELINE_LIMIT = 1000
const RUNS = 3
/** In many files the sizes are a few percent apart, which takes more saves to tell. */
const SAVE_ROUNDS: Record<Layout, number> = { 'many files': 6, 'one file': 3 }

interface Saves {
  readonly save: number
  readonly quickSave: number
}

interface Row extends Saves {
  readonly name: string
  readonly cold: Usage
  readonly pipeline?: Usage
}

const time = (milliseconds: number): string => duration(milliseconds * 1e6)
const cost = (usage?: Usage): string =>
  usage ? `${time(usage.milliseconds)}, ${figure(usage.mebibytes)} MiB` : 'not run'

/** The backends take turns, so that a slow spell of the machine does not fall on one of them. */
function savesOf(backends: readonly Backend[], length: number): Saves[] {
  const visits = backends.map((backend) => devPageFor(backend))
  // The short pause is the worst case: the save comes just as work on the last one's declarations starts.
  const [saves, quickSaves] = [1500, 300].map((pause) => {
    const rounds = Array.from({ length }, () => visits.map((visit) => visit({ edits: 15, pause }).saves))
    return visits.map((_, index) => median(rounds.flatMap((round) => round[index])))
  })
  return saves.map((save, index) => ({ save, quickSave: quickSaves[index] }))
}

async function coldStartsOf(backend: Backend, count: number): Promise<Pick<Row, 'cold' | 'pipeline'>> {
  const [runCold, runPipeline] = [coldBuildFor(backend), count <= PIPELINE_LIMIT && pipelineFor(backend)]
  const [colds, pipelines]: Usage[][] = [[], []]
  for (let run = 0; run < RUNS; run++) {
    colds.push(await runCold())
    if (runPipeline) pipelines.push(await runPipeline())
  }
  return { cold: medianUsage(colds), pipeline: runPipeline ? medianUsage(pipelines) : undefined }
}

/** `control` is the middle backend once more, to show how far two measurements of the same thing differ. */
async function measureRows(layout: Layout): Promise<{ rows: Row[]; control?: Saves }> {
  console.error(`  models in ${layout}`)
  const backends = COUNTS.map((count) => generateBackend(count, layout))
  const saves = savesOf(layout === 'many files' ? [...backends, backends[1]] : backends, SAVE_ROUNDS[layout])
  const rows: Row[] = []
  for (const [index, count] of COUNTS.entries()) {
    const name = `${count.toLocaleString('en-US')} in ${layout}`
    const starts = await coldStartsOf(backends[index], count)
    rows.push({ name, ...saves[index], ...starts })
  }
  return { rows, control: saves.at(COUNTS.length) }
}

function targetsOf([small, medium, large]: readonly Row[], layout: Layout, control?: Saves): string[][] {
  const pipeline = medium.pipeline!
  const growth = (of: (row: Row) => number) =>
    against(Math.max(of(medium) / of(small), of(large) / of(medium)), 'at most', 12)
  const rows = [
    ['Save at 1,000: faster than the pipeline', against(pipeline.milliseconds / medium.save, 'at least', 100)],
    ['The same, 0.3 s apart', against(pipeline.milliseconds / medium.quickSave, 'at least', 100)],
    [
      'Cold at 1,000: faster than the pipeline',
      against(pipeline.milliseconds / medium.cold.milliseconds, 'at least', 10),
    ],
    [
      "Cold at 1,000: share of the pipeline's memory",
      against(medium.cold.mebibytes / pipeline.mebibytes, 'at most', 1),
    ],
    ['10x the models: save, worst step', growth((row) => row.save)],
    ['10x the models: cold time, worst step', growth((row) => row.cold.milliseconds)],
    ['10x the models: cold memory, worst step', growth((row) => row.cold.mebibytes)],
  ]
  if (control) {
    const compare = (key: keyof Saves) =>
      `${against(large[key] / medium[key], 'at most', 1)}; control ${figure(control[key] / medium[key])}x`
    rows.push(['Save at 10,000 against 1,000', compare('save')], ['The same, 0.3 s apart', compare('quickSave')])
  }
  return rows.map((row) => [layout, ...row])
}

async function editLoop(): Promise<Table[]> {
  const [rows, targets]: string[][][] = [[], []]
  for (const layout of LAYOUTS) {
    const { rows: measured, control } = await measureRows(layout)
    rows.push(
      ...measured.map((row) => [row.name, time(row.save), time(row.quickSave), cost(row.cold), cost(row.pipeline)]),
    )
    targets.push(...targetsOf(measured, layout, control))
  }
  return [
    { title: 'Edit loop', columns: ['Models', 'Saves 1.5 s apart', 'Saves 0.3 s apart', 'Cold', 'Pipeline'], rows },
    { title: 'Edit loop against its targets', columns: ['Layout', 'What', 'Ratio'], rows: targets },
  ]
}

export function firstPage(): Table {
  const backend = generateBackend(4000, 'many files', 96)
  const pages = [devPageFor(backend), devPageFor()]
  const compare = (label: string, openAfter: number, key: 'sinceStart' | 'sinceOpened') => {
    const runs = Array.from({ length: 7 }, () => pages.map((visit) => visit({ openAfter })[key]))
    const [ours, plain] = [0, 1].map((index) => median(runs.map((run) => run[index])))
    return [label, time(ours), time(plain), against(ours / plain, 'at most', 2)]
  }
  return {
    title: `First page, importing one module of a backend of ${linesOf(backend).toLocaleString('en-US')} lines`,
    columns: ['Timed from', 'Python module', 'Hand-written module', 'Ratio'],
    rows: [
      compare('the start of the process', 0, 'sinceStart'),
      compare('the request, made as soon as the server listens', 0, 'sinceOpened'),
      compare('the request, made half a second later', 500, 'sinceOpened'),
    ],
  }
}

export function longSession(): Table {
  const weighAt = [250, 500, 750, 1000]
  const { memory } = devPageFor(generateBackend(1000, 'many files'))({ edits: 1000, pause: 60, weighAt })
  const mebibytes = (bytes: number) => `${figure(bytes / 2 ** 20)} MiB`
  return {
    title: 'Memory of one dev server, 1,000 models',
    columns: ['After edits', 'JavaScript heap', 'Outside the heap, wasm included', 'Resident, all threads'],
    rows: memory.map(({ heapUsed, external, rss }, index) => [
      figure(weighAt[index]),
      ...[heapUsed, external, rss].map(mebibytes),
    ]),
  }
}

export const measure = async (): Promise<Table[]> => [...(await editLoop()), firstPage(), longSession()]
