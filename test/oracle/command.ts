// The long run: npm run oracle -- [--seed N] [--values N] [--first N]
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { pythonEnvironment } from '../python/environment.ts'
import { runOracle, type Report } from './run.ts'

const FOLDER = fileURLToPath(new URL('../../.tmp/oracle', import.meta.url))

const flags = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    values: { type: 'string', default: '100000' },
    first: { type: 'string', default: '0' },
  },
}).values

function wholeNumber(name: keyof typeof flags): number {
  if (/^\d+$/.test(flags[name])) return Number(flags[name])
  console.error(`--${name} must be a whole number, not "${flags[name]}".`)
  process.exit(2)
}

function onProgress({ counts, failures }: Report): void {
  if (process.stderr.isTTY)
    process.stderr.write(`${counts.accepted + counts.rejected} values, ${failures.length} failures\r`)
}

const plan = { seed: wholeNumber('seed'), values: wholeNumber('values'), first: wholeNumber('first') }
const { python } = (await pythonEnvironment()) ?? process.exit(2)
fs.rmSync(FOLDER, { recursive: true, force: true })
const { counts, known, failures } = await runOracle({ ...plan, python, folder: FOLDER, onProgress })

for (const failure of failures) console.log(failure)
console.log(`Seed ${plan.seed}: ${counts.backends} backends with ${counts.types} types and ${counts.routes} routes`)
console.log(`The server accepted ${counts.accepted} values, rejected ${counts.rejected} and sent ${counts.sent}`)
for (const [name, times] of Object.entries(known)) console.log(`Known difference, ${times} times: ${name}`)
console.log(`${failures.length} failures`)
if (failures.length > 0) {
  console.log(`Their sources are in ${FOLDER}. To try backend N alone, add --first N --values 1.`)
  process.exitCode = 1
}
