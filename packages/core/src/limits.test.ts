import { describe, expect, test } from 'vitest'
import { backend } from '../test/backend.ts'

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join('\n')
const HEAD = 'from typing import *\nfrom pydantic import *\n'

describe('past a limit there is a located refusal', () => {
  test.each([
    ['a long string', 'A = constr(pattern="a" * 10**10)'],
    ['a huge number', 'A = conint(le=9**9**9)'],
    [
      'a string that doubles',
      `S0 = "ab"\n${lines(60, (n) => `S${n} = S${n - 1} + S${n - 1}`)}\nA = constr(pattern=S60)`,
    ],
    ['nested loops', 'R = range(1000)\nA = conint(le=len([[[1 for a in R] for b in R] for c in R]))'],
    ['a call that branches', 'def f(n): return 1 if n == 0 else f(n - 1) + f(n - 1)\nA = conint(le=f(28))'],
    ['a deep annotation', `A = ${'list['.repeat(5000)}int${']'.repeat(5000)}`],
    ['a generic that grows', 'class A[T](TypedDict):\n    x: "A[list[T]]"'],
    ['a generic that branches', 'class A[T](BaseModel):\n    x: "A[list[T]]"\n    y: "A[tuple[T, T]]"'],
    ['an alias that grows', 'type A[T] = list[A[tuple[T, T]]]'],
    [
      'a long line of bases',
      `class C0(BaseModel): ...\n${lines(1000, (n) => `class C${n}(C${n - 1}): ...`)}\nclass A(C1000): ...`,
    ],
    ['a long line of aliases', `C0 = list[int]\n${lines(1000, (n) => `C${n} = list[C${n - 1}]`)}\nA = list[C1000]`],
  ])('%s', async (_, source) => {
    const problem = (await backend(HEAD + source)).problem('A')
    expect(problem).toMatchObject({ kind: 'limit', location: { path: 'main.py' } })
  })
})

test.each([
  'A = B\nB = A',
  'type A = B\ntype B = A',
  'type A = int | A',
  'type A[T] = T | A[T]',
  'A = Union[int, "A"]',
  'class A(B): ...\nclass B(A): ...',
  'class A(RootModel):\n    root: "A | None"',
])('the cycle in %j ends in a message', async (source) => {
  const problem = (await backend(HEAD + source)).problem('A')
  expect(problem).toMatchObject({ message: expect.stringContaining('cycle'), location: { path: 'main.py' } })
})

test('a chain of 5,000 models is no limit', async () => {
  const { model } = await backend(
    `${HEAD}class M0(BaseModel): ...\n${lines(5000, (n) => `class M${n}(BaseModel):\n    up: M${n - 1}`)}`,
  )
  expect(model().definitions.size).toBe(5001)
})

test('aliases that each use the one before twice stay one definition each', async () => {
  const { model } = await backend(
    `${HEAD}A0 = list[int]\n${lines(30, (n) => `A${n} = Union[A${n - 1}, tuple[A${n - 1}, A${n - 1}]]`)}`,
  )
  expect(JSON.stringify([...model().definitions.values()]).length).toBeLessThan(30_000)
  expect(model().exports.every(({ kind }) => kind === 'type')).toBe(true)
})
