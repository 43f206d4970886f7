import fs from 'node:fs'
import path from 'node:path'
import { parse } from 'acorn'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createProject, describeProblem } from '../../packages/core/src/index.ts'
import { scratchFolder } from '../scratch/folder.ts'
import { FIXTURES, idOf, outputsOf } from './fixtures.ts'

const tokensOf = (text: string) => text.replace(/^#.*\n/gm, '').match(/\w+|"[^"\n]*"|\s+|[^]/g) ?? []
const FILES = Object.keys(FIXTURES).filter((name) => FIXTURES[name])
const STRAYS = [
  'None',
  '...',
  '()',
  '[]',
  '{}',
  '-1',
  '0',
  '1.5',
  '1e999',
  '""',
  '"\\ud800"',
  'b"a"',
  '*',
  '[',
  ')',
  '"""',
  '\\',
  '\t',
  'é',
]
const pick = fc.nat({ max: 2 ** 20 })

// Most edits swap one word or value for another, which keeps the syntax valid and so reaches the later stages.
const edit = fc.record({
  kind: fc.constantFrom('word', 'word', 'word', 'word', 'value', 'value', 'stray', 'cut'),
  at: pick,
  other: pick,
})

function mutate(text: string, edits: { kind: string; at: number; other: number }[]): string {
  const tokens = tokensOf(text)
  const isWord = (token: string) =>
    /^[\w"]/.test(token) && !/^(class|def|from|import|return|for|in|as|lambda|async|type)$/.test(token)
  const words = tokens.flatMap((token, index) => (isWord(token) ? [index] : []))
  for (const { kind, at, other } of edits) {
    const word = words[at % words.length]
    if (kind === 'word') tokens[word] = tokens[words[other % words.length]]
    else if (kind === 'value') tokens[word] = STRAYS[other % 12]
    else tokens[at % tokens.length] = kind === 'cut' ? '' : STRAYS[other % STRAYS.length]
  }
  return tokens.join('')
}

test('a mutated fixture gives a module or a located error, the same as on a cold start', async () => {
  const root = scratchFolder(FIXTURES)
  const project = await createProject({ roots: [root], sitePackages: [] })
  const save = (name: string, text: string) => {
    fs.writeFileSync(path.join(root, name), text)
    project.invalidate(path.join(root, name))
  }
  const seen = { modules: 0, errors: 0 }

  const property = fc.asyncProperty(
    fc.constantFrom(...FILES),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    async (name, edits) => {
      save(name, mutate(FIXTURES[name], edits))
      try {
        const cold = await createProject({ roots: [root], sitePackages: [] })
        // The routes import most of their package, so they see an edit from afar.
        for (const id of [idOf(name), ...(name.startsWith('shop/') ? ['shop/api/routes'] : [])]) {
          const outputs = outputsOf(project, id)
          for (const problem of outputs.problems) expect(describeProblem(project, problem)).toMatch(/\.py:\d+:\d+\n/)
          for (const code of outputs.code) parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
          expect(outputs).toEqual(outputsOf(cold, id))
          seen[outputs.code.length ? 'modules' : 'errors']++
        }
      } finally {
        save(name, FIXTURES[name])
      }
    },
  )
  const runs = Number(process.env.MUTATIONS ?? 300)
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: runs })
  expect(Math.min(seen.modules, seen.errors)).toBeGreaterThan(runs / 10)
}, 1_800_000)
