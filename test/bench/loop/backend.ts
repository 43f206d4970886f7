// Seeded FastAPI backends. Each hundred models are one domain, whose models refer to one another across its files.
import { variedModels, type Model } from '../models.ts'
import { PYTHON_IMPORTS, pythonOf } from '../python.ts'

export type Layout = 'one file' | 'many files'

export interface Backend {
  readonly files: Record<string, string>
  /** The ids of the modules that hold models. The last also holds `Probe`. */
  readonly modules: readonly string[]
}

const DOMAIN_SIZE = 100
const FILE_SIZE = 20

/** The model that the benchmark edits. Its verdict shows which edit a validator has seen. */
export const probeOf = (limit: number): string =>
  `\n\nclass Probe(BaseModel):\n    value: Annotated[int, Field(le=${limit})]\n`

const namesIn = (models: readonly Model[]): Set<string> =>
  new Set([...JSON.stringify(models).matchAll(/"kind":"model","name":"(\w+)"/g)].map((match) => match[1]))

const importOf = (module: string, names: readonly string[]): string =>
  names.length > 0 ? `from ${module.replaceAll('/', '.')} import ${names.join(', ')}\n` : ''

const routeOf = (name: string, bodyLines: number): string => `

@router.post("/${name.toLowerCase()}")
def save_${name.toLowerCase()}(body: ${name}) -> ${name}:
${Array.from({ length: bodyLines }, (_, step) => `    step_${step} = audit(body, "${name}", attempt=${step})\n`).join('')}    return body
`

/** Every model that no other uses gets a route, so that FastAPI's schema holds them all. */
export function generateBackend(count: number, layout: Layout, bodyLines = 0): Backend {
  const domains = Array.from({ length: count / DOMAIN_SIZE }, (_, index) =>
    variedModels(DOMAIN_SIZE, index * DOMAIN_SIZE),
  )
  // Reversed, so that the module which is edited is the same at every size.
  const all = domains.reverse().flat()
  const size = layout === 'one file' ? count : FILE_SIZE
  const used = namesIn(all)
  const files: Record<string, string> = { 'app/__init__.py': '' }
  const modules: string[] = []
  let main = 'from fastapi import FastAPI\n\napp = FastAPI()\n'
  for (let start = 0; start < count; start += size) {
    const models = all.slice(start, start + size)
    const folder = layout === 'one file' ? 'app' : `app/domain${Math.floor(start / DOMAIN_SIZE)}`
    const [module, routes] = ['models', 'routes'].map((stem) => `${folder}/${stem}${start / size}`)
    const own = models.map(({ name }) => name)
    const borrowed = [...namesIn(models)].filter((name) => !own.includes(name))
    const routed = own.filter((name) => !used.has(name))
    files[`${folder}/__init__.py`] = ''
    files[`${module}.py`] = PYTHON_IMPORTS + importOf(modules.at(-1) ?? '', borrowed) + models.map(pythonOf).join('')
    files[`${routes}.py`] =
      `from fastapi import APIRouter\n\n${importOf(module, routed)}\nrouter = APIRouter()\n` +
      routed.map((name) => routeOf(name, bodyLines)).join('')
    main += `\n${importOf(routes, ['router'])}app.include_router(router)\n`
    modules.push(module)
  }
  files[`${modules.at(-1)}.py`] += probeOf(0)
  return { files: { ...files, 'app/main.py': main }, modules }
}

export const linesOf = ({ files }: Backend): number => Object.values(files).join('').split('\n').length - 1

export const inFolder = (folder: string, files: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))
