// What may be assigned to.
import { SyntaxFault } from './fault.ts'
import { readExpression } from './expressions.ts'
import type { Shape } from './grammar.ts'
import type { Phrase } from './phrase.ts'
import type { Expression } from './syntax.ts'

export function readTarget(phrase: Phrase, shape: Shape, depth = 0): Expression {
  const target = readExpression(phrase, shape, depth)
  namesIn(target)
  return target
}

/** The names that assigning to `target` binds. Throws if it cannot be assigned to. */
export function namesIn(target: Expression): string[] {
  switch (target.kind) {
    case 'name':
      return [target.name]
    case 'attribute':
    case 'subscript':
    case 'tooDeep':
      return []
    case 'starred':
      return namesIn(target.value)
    case 'tuple':
    case 'list':
      return target.items.flatMap(namesIn)
    default:
      throw new SyntaxFault('expected a name, an attribute or a subscript', target.at)
  }
}
