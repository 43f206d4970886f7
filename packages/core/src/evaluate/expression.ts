// Folds an expression to a value.

import { limits } from '../limits.ts'
import type { Expression, Interpolation } from '../parse/syntax.ts'
import { evaluateArguments } from './arguments.ts'
import { attributeOf } from './attributes.ts'
import { unpack } from './bound-value.ts'
import { call, folding } from './calls.ts'
import { bounded, dictOf, itemAt, itemsOf, setOf, sliceOf, truthOf } from './collections.ts'
import { lookup } from './names.ts'
import { binary, unary, union } from './operators.ts'
import { placeOf, type Site, withLocals } from './site.ts'
import { formatted } from './strings.ts'
import { hiddenField, known, needsPython, NONE, pastLimit, str, subscript, type Value } from './value.ts'

type Of<Kind extends Expression['kind']> = Expression & { readonly kind: Kind }

export function evaluate(node: Expression, site: Site): Value {
  const { folding: budget } = site.scope.world
  if (budget.depth > 0 && ++budget.steps > limits.foldingSteps)
    return pastLimit(placeOf(site, node), `This constant takes more than ${limits.foldingSteps} steps to work out`)
  switch (node.kind) {
    case 'name':
      return lookup(node.name, site, node)
    case 'attribute':
      return attributeOf(evaluate(node.owner, site), node.name, site.scope.world, placeOf(site, node))
    case 'subscript':
      return evaluateSubscript(node, site)
    case 'call':
      return call(
        evaluate(node.callee, site),
        evaluateArguments(node.arguments, site),
        site.scope.world,
        placeOf(site, node),
      )
    case 'string':
      return { kind: 'str', value: node.value, origin: { site, at: node.at } }
    case 'bytes':
      return { kind: 'bytes', value: node.value }
    case 'fstring':
      return evaluateTemplate(node, site)
    case 'int':
    case 'float':
    case 'bool':
    case 'none':
    case 'ellipsis':
      return node
    case 'tuple':
    case 'list':
    case 'set': {
      const items = evaluateItems(node.items, site)
      if (!Array.isArray(items)) return items
      return bounded(node.kind === 'set' ? setOf(items) : { kind: node.kind, items }, placeOf(site, node))
    }
    case 'dict':
      return evaluateDict(node, site)
    case 'unary':
      return unary(node.operator, evaluate(node.operand, site), site, node)
    case 'union':
      return union(
        node.items.map((item) => evaluate(item, site)),
        site,
        node,
      )
    case 'binary': {
      const left = evaluate(node.left, site)
      if (node.operator !== 'and' && node.operator !== 'or')
        return binary(node.operator, left, evaluate(node.right, site), site, node)
      return choose(left, site, node, (truth) =>
        truth === (node.operator === 'or') ? left : evaluate(node.right, site),
      )
    }
    case 'conditional': {
      const test = evaluate(node.test, site)
      const branch = (truth: boolean) => evaluate(truth ? node.body : node.otherwise, site)
      if (truthOf(test) === undefined && [true, false].map(branch).some(site.scope.world.libraries.isMetadata))
        return hiddenField(placeOf(site, node), 'which of these applies')
      return choose(test, site, node, branch)
    }
    case 'lambda': {
      const place = placeOf(site, node)
      // It goes by its text, since its position would change with every edit above it.
      const text = JSON.stringify(node, (name, value) =>
        name === 'at' ? undefined : typeof value === 'bigint' ? `${value}` : value,
      )
      const key = `${place.source.module.key}:${text}`
      return {
        kind: 'function',
        name: 'lambda',
        key,
        place,
        parameters: node.parameters,
        definition: node.body,
        header: site,
      }
    }
    case 'comprehension':
      return folding(site.scope.world, placeOf(site, node), () => evaluateComprehension(node, site))
    case 'tooDeep':
      return pastLimit(placeOf(site, node), `This is nested more than ${limits.nesting} levels deep`)
    case 'slice':
    case 'starred':
    case 'other':
      return unclear(NONE, site, node)
  }
}

/** The first unknown in a computation is the one worth reporting. */
const unclear = (cause: Value, site: Site, node: Expression): Value =>
  cause.kind === 'unknown'
    ? { kind: 'unknown', problem: cause.problem }
    : needsPython(placeOf(site, node), 'the value of this expression')

function choose(test: Value, site: Site, node: Expression, branch: (truth: boolean) => Value): Value {
  const truth = truthOf(test)
  return truth === undefined ? unclear(test, site, node) : branch(truth)
}

function evaluateItems(nodes: readonly Expression[], site: Site): Value[] | Value {
  const items: Value[] = []
  for (const node of nodes) {
    if (node.kind !== 'starred') {
      items.push(evaluate(node, site))
      continue
    }
    const spread = evaluate(node.value, site)
    const isTypes = spread.kind === 'subscript' || spread.kind === 'typeVariable' || spread.kind === 'alias'
    const more = isTypes ? [subscript(known('typing.Unpack'), spread)] : itemsOf(spread)
    if (!more) return unclear(spread, site, node)
    for (const item of more) items.push(item)
  }
  return items
}

function evaluateSubscript(node: Of<'subscript'>, site: Site): Value {
  const owner = evaluate(node.owner, site)
  if (owner.kind === 'unknown') return owner
  if (node.index.kind === 'slice') {
    const { lower, upper, step } = node.index
    const bounds = [lower, upper, step].map((bound) => (bound ? evaluate(bound, site) : NONE))
    return sliceOf(owner, bounds, site.scope.world) ?? unclear(NONE, site, node)
  }
  const index = evaluate(
    node.index.kind === 'starred' ? { kind: 'tuple', items: [node.index], at: node.at } : node.index,
    site,
  )
  const item = itemAt(owner, index, site.scope.world)
  if (item) return item
  if (!['known', 'class', 'alias', 'subscript', 'union'].includes(owner.kind)) return unclear(index, site, node)
  return { kind: 'subscript', origin: owner, arguments: index.kind === 'tuple' ? index.items : [index] }
}

function evaluateTemplate(node: Of<'fstring'>, site: Site): Value {
  let text = ''
  const interpolate = ({ value, conversion, format }: Interpolation) => {
    const folded = evaluate(value, site)
    return formatted(folded, conversion, format) ?? unclear(folded, site, value)
  }
  for (const part of node.parts) {
    const piece = typeof part === 'string' ? part : interpolate(part)
    if (typeof piece !== 'string') return piece
    text += piece
    if (text.length > limits.constantLength) break
  }
  return bounded(str(text), placeOf(site, node))
}

function evaluateDict(node: Of<'dict'>, site: Site): Value {
  const entries: (readonly [Value, Value])[] = []
  for (const entry of node.entries) {
    const value = evaluate(entry.value, site)
    if (entry.key) entries.push([evaluate(entry.key, site), value])
    else if (value.kind === 'dict') for (const each of value.entries) entries.push(each)
    else return unclear(value, site, entry.value)
  }
  return dictOf(entries)
}

function evaluateComprehension(node: Of<'comprehension'>, site: Site): Value {
  const source = evaluate(node.source, site)
  const items = itemsOf(source)
  if (!items) return unclear(source, site, node)
  const entries: [Value, Value][] = []
  next: for (const item of items) {
    const locals = new Map<string, Value>()
    unpack(node.target, item, locals)
    if (locals.size === 0) return unclear(item, site, node)
    const inner = withLocals(site, locals, true)
    for (const condition of node.conditions) {
      const test = evaluate(condition, inner)
      const truth = truthOf(test)
      if (truth === undefined) return unclear(test, site, condition)
      if (!truth) continue next
    }
    const element = evaluate(node.element, inner)
    if (element.kind === 'unknown') return unclear(element, site, node)
    entries.push([node.key ? evaluate(node.key, inner) : NONE, element])
  }
  if (node.shape === 'dict') return dictOf(entries)
  const elements = entries.map(([, element]) => element)
  return node.shape === 'set' ? setOf(elements) : { kind: 'list', items: elements }
}
