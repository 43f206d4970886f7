import { limits } from '../limits.ts'
import { readExpression } from './expressions.ts'
import type { Shape } from './grammar.ts'
import type { Phrase } from './phrase.ts'
import type { Expression } from './syntax.ts'

export function readBinary(phrase: Phrase, shape: Shape, depth: number): Expression {
  const [left, right] = shape.children as [Shape, Shape]
  const operator = phrase.between(left, right)
  const at = phrase.at(shape)
  const read = (operand: Shape) => readExpression(phrase, operand, depth)
  if (operator === '|') {
    const items = operandsOf(phrase, shape, '|').map(read)
    return {
      kind: 'union',
      items: items.some(isUnion) ? items.flatMap((item) => (isUnion(item) ? item.items : item)) : items,
      at,
    }
  }
  // The grammar binds `^` tighter than `&`; Python does the opposite.
  if (operator === '&') {
    const groups: Expression[][] = [[]]
    for (const term of operandsOf(phrase, shape, '&')) {
      const [first, ...rest] = operandsOf(phrase, term, '^').map(read)
      groups.at(-1)!.push(first!)
      for (const operand of rest) groups.push([operand])
    }
    const terms = groups.map((group) => join('&', group))
    return join('^', terms)
  }
  return { kind: 'binary', operator, left: read(left), right: read(right), at }
}

const isUnion = (expression: Expression) => expression.kind === 'union'

export function readComparison(phrase: Phrase, { children }: Shape, depth: number): Expression {
  const operands = children.map((child) => readExpression(phrase, child, depth))
  const comparisons = operands.slice(1).map((right, index): Expression => {
    const operator = phrase.between(children[index]!, children[index + 1]!)
    return { kind: 'binary', operator, left: operands[index]!, right, at: phrase.at(children[index]!) }
  })
  return join('and', comparisons)
}

/** Without recursion, since a chain may be of any length. */
function operandsOf(phrase: Phrase, shape: Shape, operator: string): Shape[] {
  const operands: Shape[] = []
  while (shape.type === 'binary_operator' && phrase.between(shape.children[0]!, shape.children[1]!) === operator) {
    operands.push(shape.children[1]!)
    shape = shape.children[0]!
  }
  operands.push(shape)
  return operands.reverse()
}

function join(operator: string, operands: readonly Expression[]): Expression {
  if (operands.length > limits.nesting) return { kind: 'tooDeep', at: operands[0]!.at }
  return operands.reduce((left, right) => ({ kind: 'binary', operator, left, right, at: left.at }))
}
