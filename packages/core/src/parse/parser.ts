import { isBoundary, scanBlock } from './blocks.ts'
import { parseValue } from './expressions.ts'
import { recovering } from './fault.ts'
import { type Grammar, loadGrammar } from './grammar.ts'
import { LineScanner } from './lines.ts'
import { parseBlock } from './suites.ts'
import type { Block, ModuleSyntax, Parser } from './syntax.ts'
import { tokenize } from './tokens.ts'

let loading: Promise<Parser> | undefined

export function loadParser(): Promise<Parser> {
  return (loading ??= loadGrammar().then((grammar) => ({
    parseModule: (text, previous) => parseModule(grammar, text, previous ?? { text: '', blocks: [] }),
    parseExpression: (text, at) =>
      recovering(
        () => {
          const tokens = tokenize(text, 0, text.length)
          return tokens.length > 0 ? parseValue({ grammar, text, at }, tokens) : undefined
        },
        () => undefined,
      ),
  })))
}

function parseModule(grammar: Grammar, text: string, previous: ModuleSyntax): ModuleSyntax {
  const scanner = new LineScanner(text)
  const oldTexts = previous.blocks.map(({ start }, index) =>
    previous.text.slice(start, previous.blocks[index + 1]?.start),
  )
  const blocks: Block[] = []
  let oldIndexes: Map<string, number> | undefined
  // Away from an edit, blocks follow one another as before, and comparing them is far quicker than scanning.
  let expected = 0
  for (let start = 0; start < text.length;) {
    const old = previous.blocks[expected]?.statements
    let end = start + (oldTexts[expected]?.length ?? 0)
    if (
      old &&
      old[0]?.kind !== 'broken' &&
      text.slice(start, end) === oldTexts[expected] &&
      isBoundary(text, scanner, end)
    ) {
      blocks.push({ start, statements: old })
      expected++
    } else {
      const scanned = scanBlock(text, scanner, start)
      end = scanned.end
      oldIndexes ??= new Map(oldTexts.map((oldText, index) => [oldText, index]))
      const index = oldIndexes.get(text.slice(start, end))
      if (index === undefined) {
        const lines = scanned.lines.map((line) => ({ ...line, start: line.start - start, end: line.end - start }))
        blocks.push({ start, statements: parseBlock({ grammar, text: detach(text.slice(start, end)) }, lines) })
      } else {
        blocks.push({ start, statements: previous.blocks[index]!.statements })
        expected = index + 1
      }
    }
    start = end
  }
  return { text, blocks }
}

/** A slice keeps its whole string alive, so each edited block would hold on to one more version of the file. */
const detach = (slice: string): string => ` ${slice}`.slice(1)
