// Times one built library on one workload, in a process of its own so that no other code shapes the optimizer's choices.
import assert from 'node:assert'
import { pathToFileURL } from 'node:url'

const { is, validate } = await import(pathToFileURL(process.argv[2]).href)

/** Some libraries word an issue only when asked. */
function messageLength(value) {
  let length = 0
  for (const issue of validate(value)) length += issue.message.length
  return length
}

const tasks = {
  'is, valid': { pool: 'valid', run: is },
  'is, invalid': { pool: 'invalid', run: (value) => !is(value) },
  'validate, valid': { pool: 'valid', run: (value) => !validate(value) },
  'validate, invalid': { pool: 'invalid', run: messageLength },
}

/** Nanoseconds for each call, over whole rounds of the values. Every verdict is checked, so no call can be dropped. */
function time(run, values, rounds) {
  const start = process.hrtime.bigint()
  for (let round = 0; round < rounds; round++)
    for (let index = 0; index < values.length; index++) if (!run(values[index])) throw new Error('A verdict changed')
  return Number(process.hrtime.bigint() - start) / rounds / values.length
}

const pools = {}

function prepare(texts) {
  for (const name of ['valid', 'invalid']) pools[name] = texts[name].map((text) => JSON.parse(text))
  for (const [name, { pool, run }] of Object.entries(tasks))
    pools[pool].forEach((value, index) => assert(run(value), `Wrong verdict: ${name}, value ${index}`))
  return 0
}

function sample({ task, milliseconds }) {
  const { pool, run } = tasks[task]
  const values = pools[pool]
  for (let rounds = 1; ; rounds *= 2) {
    const each = time(run, values, rounds)
    if (each * rounds * values.length > milliseconds * 1e6) return each
  }
}

/** The heap that one call of `validate` takes, garbage included. A collection in between is an outlier, which medians drop. */
function allocation(pool) {
  const before = process.memoryUsage().heapUsed
  validate(pools[pool][0])
  return process.memoryUsage().heapUsed - before
}

const commands = { prepare, sample, allocation }
process.on('message', ([command, argument]) => process.send(commands[command](argument)))
process.send(0)
