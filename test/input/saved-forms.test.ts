import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../../packages/core/src/index.ts'
import { scratchFolder } from '../scratch/folder.ts'
import { FIXTURES, idOf, outputsOf } from './fixtures.ts'

const FILES = {
  ...FIXTURES,
  'accents.py': 'from typing import Literal, TypedDict\nclass Café(TypedDict):\n    größe: Literal["é"]\n',
}

/** The validators and schemas of every fixture, with the lines and columns that refusals mention left out. */
async function resultOf(save: (text: string) => string | Buffer) {
  const root = scratchFolder(FILES)
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(root, name), save(text))
  const project = await createProject({ roots: [root], sitePackages: [] })
  return Object.keys(FILES).map((name) =>
    outputsOf(project, idOf(name)).code.map((code) => code.replace(/\.py(:\d+)+/g, '.py')),
  )
}

const clean = await resultOf((text) => text)
const withoutComments = (text: string) => text.replace(/^#.*\n/gm, '')

test('the clean fixtures are all modules', () => {
  expect(clean.filter((code) => code.length !== 3)).toEqual([])
})

test.each<[string, (text: string) => string | Buffer]>([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4))],
  ['form feeds', (text) => text.replaceAll('\nclass ', '\n\f\n\fclass ')],
  ['backslash continuations', (text) => text.replace(/^(from \S+|\w+ =) /gm, '$1 \\\n  ')],
  ['no last newline', (text) => withoutComments(text).trimEnd()],
  ['latin-1', (text) => Buffer.from(`# -*- coding: latin-1 -*-\n${withoutComments(text)}`, 'latin1')],
  ['cp1252', (text) => Buffer.from(`#!/usr/bin/env python\n# coding=cp1252\n${withoutComments(text)}`, 'latin1')],
  ['decomposed and full-width names', (text) => text.replace('Café', 'Cafe\u0301').replace('größe', 'ｇro\u0308ße')],
])('%s changes nothing', async (_, save) => {
  expect(await resultOf(save)).toEqual(clean)
})

test.each([
  [Buffer.from('\uFEFFId = int\n', 'utf16le'), /UTF-16/],
  [Buffer.from('# café\nId = int\n', 'latin1'), /UTF-8/],
  ['<<<<<<< HEAD\nId = int\n=======\nId = str\n>>>>>>> other\n', /merge/i],
])('a file that is not Python text names the cause, and harms only what needs it', async (bytes, cause) => {
  const root = scratchFolder({ 'main.py': 'from ids import Id\ndef needs(id: Id): ...\ndef other(id: int): ...\n' })
  fs.writeFileSync(path.join(root, 'ids.py'), bytes)
  const result: any = (await createProject({ roots: [root] })).module('main', 'input')
  expect(result.model.exports).toMatchObject([
    { kind: 'refused', problem: { message: expect.stringMatching(cause), location: { path: 'ids.py' } } },
    { kind: 'function' },
  ])
})
