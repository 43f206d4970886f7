import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { scratchFolder } from '../scratch/folder.ts'
import { PY_SCHEMA } from '../scratch/process.ts'

// The caps catch a hang or a blow-up. They are far above what a refusal takes.
const MEMORY_MB = 256
const SECONDS = 60

test.each([
  ['a huge file', `A = int\n${'# padding\n'.repeat(3_500_000)}`],
  ['a deep annotation', `A = ${'list['.repeat(100_000)}int${']'.repeat(100_000)}`],
  ['an endless generic', 'class A[T](TypedDict):\n    x: A[list[T]]\n    y: A[tuple[T, T]]'],
  ['a huge string', 'A = constr(pattern="a" * 10**10)'],
  ['a huge number', 'A = conint(le=9**9**9)'],
])('%s is refused within a cap on memory and time', (_, source) => {
  const cwd = scratchFolder({
    'main.py': `from typing import TypedDict\nfrom pydantic import conint, constr\n${source}\ndef f(a: A): ...\n`,
  })
  const flags = [`--max-old-space-size=${MEMORY_MB}`, PY_SCHEMA, 'schema', 'main.py']
  const { status, stderr } = spawnSync(process.execPath, flags, { cwd, encoding: 'utf8', timeout: SECONDS * 1000 })
  expect(stderr).toMatch(/(past the limit|larger than)[^]*main\.py:\d+:\d+/)
  expect(status).toBe(1)
})
