import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { DECLARATIONS_HEADER } from '@py-schema/codegen'
import { expect, onTestFinished, test, vi } from 'vitest'
import { declarationsState, writeDeclarations } from './file.ts'

const [FIRST, SECOND] = ['a', 'b'].map((name) => `${DECLARATIONS_HEADER}\ndeclare const ${name}: 1\n`)

function target(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'declarations-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  return path.join(folder, 'py-schema.d.ts')
}

test('the file is written only when its text changes, and then replaced whole', () => {
  const file = target()
  expect([writeDeclarations(file, FIRST), writeDeclarations(file, FIRST)]).toEqual([true, false])
  const reader = fs.openSync(file, 'r')
  expect(writeDeclarations(file, SECOND)).toBe(true)
  expect([fs.readFileSync(reader, 'utf8'), fs.readFileSync(file, 'utf8')]).toEqual([FIRST, SECOND])
  fs.closeSync(reader)
  expect(fs.readdirSync(path.dirname(file))).toEqual(['py-schema.d.ts'])
})

test('the file is read again only once something else has touched it', () => {
  const file = target()
  const read = vi.spyOn(fs, 'readFileSync')
  onTestFinished(() => read.mockRestore())
  expect([FIRST, FIRST, SECOND].map((text) => writeDeclarations(file, text))).toEqual([true, false, true])
  expect(read).not.toHaveBeenCalled()

  fs.appendFileSync(file, '// Edited.\n')
  expect(writeDeclarations(file, SECOND)).toBe(true)
  fs.writeFileSync(file, 'declare const mine: 1\n')
  expect(declarationsState(file, SECOND)).toBe('foreign')
  fs.rmSync(file)
  expect(declarationsState(file, SECOND)).toBe('missing')
})

test('a checkout with CRLF line ends is still fresh', () => {
  const file = target()
  fs.writeFileSync(file, FIRST.replaceAll('\n', '\r\n'))
  expect([declarationsState(file, FIRST), declarationsState(file, SECOND)]).toEqual(['fresh', 'stale'])
})

test("somebody else's file is never replaced", () => {
  const file = target()
  fs.writeFileSync(file, 'declare const mine: 1\n')
  expect(() => writeDeclarations(file, FIRST)).toThrow('set `dts` to another path')
  expect(fs.readFileSync(file, 'utf8')).toBe('declare const mine: 1\n')
})
