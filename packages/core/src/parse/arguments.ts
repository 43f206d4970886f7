import { readExpression, readItem } from './expressions.ts'
import type { Shape } from './grammar.ts'
import type { Phrase } from './phrase.ts'
import type { Argument } from './syntax.ts'

export function readArguments(phrase: Phrase, list: Shape, depth: number): Argument[] {
  if (list.type === 'generator_expression') return [{ value: readExpression(phrase, list, depth) }]
  if (list.children.length === 0 && list.end - list.first > 2) throw phrase.fault(list)
  const keywords = new Set<string>()
  return list.children.map((shape) => {
    if (shape.type === 'keyword_argument' || shape.type === 'dictionary_splat') {
      const name = phrase.name(shape)
      if (name !== '**' && keywords.has(name)) throw phrase.fault(shape, `the argument '${name}' is repeated`)
      keywords.add(name)
      return { name, value: readExpression(phrase, shape.children.at(-1)!, depth) }
    }
    const value = readItem(phrase, shape, depth)
    if (value.kind === 'starred' ? keywords.has('**') : keywords.size > 0) {
      throw phrase.fault(shape, 'a positional argument follows a keyword argument')
    }
    return { value }
  })
}
