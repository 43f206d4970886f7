import { sourceOf } from './sets.ts'
import { type Count, type RegexNode, Untranslatable } from './tree.ts'

/** Writes a tree as JavaScript for the `u` flag. */
export function printRegex(root: RegexNode): string {
  let groups = 0
  // The captures that are sure to have matched here, and their numbers in the output. To any other, a backreference
  // fails in Python and matches the empty string in JavaScript.
  let matched: ReadonlyMap<number, number> = new Map()

  function uncertain(node: RegexNode): string {
    const before = matched
    const source = print(node)
    matched = before
    return source
  }

  function print(node: RegexNode): string {
    switch (node.kind) {
      case 'set':
        return sourceOf(node.set)
      case 'assertion':
        return node.source
      case 'sequence':
        return node.items.map(print).join('')
      case 'choice':
        return node.items.map(uncertain).join('|')
      case 'look':
        return `(?${node.opener}${uncertain(node.body)})`
      case 'group': {
        if (node.capture === undefined) return `(?:${print(node.body)})`
        const number = ++groups
        const body = print(node.body)
        // Python can refer to no more by number, and few patterns have as many.
        if (matched.size < 100) matched = new Map(matched).set(node.capture, number)
        return `(${body})`
      }
      case 'atomic': {
        const number = ++groups
        return `(?:(?=(${print(node.body)}))\\${number})`
      }
      case 'repeat': {
        const body = uncertain(node.body)
        const isAtom = !/^(?:assertion|look|repeat)$/.test(node.body.kind)
        return `${isAtom ? body : `(?:${body})`}${quantifier(node)}${node.lazy ? '?' : ''}`
      }
      case 'backreference': {
        const number = matched.get(node.capture)
        if (!number) throw new Untranslatable('a backreference is to a group that may not have matched')
        return `(?:\\${number})`
      }
    }
  }

  return print(root)
}

function quantifier({ min, max }: Count): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`
  if (min === max) return `{${min}}`
  return max === 1 ? '?' : `{${min},${max}}`
}
