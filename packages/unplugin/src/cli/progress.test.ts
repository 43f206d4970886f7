import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { progressOn } from './progress.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function drawn(isTTY: boolean, msPerModule: number): string[] {
  const texts: string[] = []
  const report = progressOn({ isTTY, write: (text) => texts.push(text) })
  for (const done of [1, 2, 3]) {
    vi.advanceTimersByTime(msPerModule)
    report?.(done, 3)
  }
  return texts
}

test('a long run counts its modules on a terminal, then erases the line', () => {
  expect(drawn(true, 300)).toEqual(['\r\x1b[KReading Python: 2 of 3 modules', '\r\x1b[K'])
})

test('a short run draws nothing', () => {
  expect(drawn(true, 10)).toEqual([])
})

test('nothing is drawn into a pipe or a log', () => {
  expect(drawn(false, 1000)).toEqual([])
})
