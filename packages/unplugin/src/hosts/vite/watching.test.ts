import path from 'node:path'
import { expect, test } from 'vitest'
import { isBelow } from './watching.ts'

test.each([
  ['C:\\app\\backend', 'C:/app/backend/a.py', true],
  ['C:\\app\\backend', 'c:\\App\\Backend\\pkg\\a.py', true],
  ['C:\\app\\backend', 'C:\\app\\backend\\..hidden', true],
  ['C:\\app\\backend', 'C:\\app\\backend2\\a.py', false],
  ['C:\\app\\backend', 'D:\\app\\backend\\a.py', false],
  ['C:\\app\\backend', 'C:/app/backend', false],
  ['\\\\server\\share\\backend', '//server/share/backend/a.py', true],
])('on Windows, whether %s holds %s is %s', (folder, file, expected) => {
  expect(isBelow(folder, file, path.win32)).toBe(expected)
})
