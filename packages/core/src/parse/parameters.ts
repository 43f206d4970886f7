// Parameters of functions and lambdas, and type parameters.
import { readExpression, readItem } from './expressions.ts'
import type { Shape } from './grammar.ts'
import { fieldOf, Phrase, type Source, unexpected } from './phrase.ts'
import type { Parameter, TypeParameter } from './syntax.ts'
import { nameOf, type Token } from './tokens.ts'

export function readParameters(phrase: Phrase, list: Shape | undefined, depth: number): Parameter[] {
  let parameters: Parameter[] = []
  const names = new Set<string>()
  let role: 'ordinary' | 'keywordOnly' = 'ordinary'
  let bareStar: Shape | undefined
  for (const shape of list?.children ?? []) {
    const last = parameters.at(-1)
    if (last?.role === 'kwargs') throw phrase.fault(shape, `nothing may follow '**${last.name}'`)
    if (shape.type === 'positional_separator') {
      if (last?.role !== 'ordinary' || role !== 'ordinary' || parameters[0]!.role !== 'ordinary') {
        throw phrase.fault(shape, "'/' must come once, after a parameter and before '*'")
      }
      parameters = parameters.map((parameter) => ({ ...parameter, role: 'positionalOnly' }))
      continue
    }
    const parameter = shape.type === 'keyword_separator' ? undefined : readParameter(phrase, shape, depth)
    if (!parameter || parameter.stars === 1) {
      if (role === 'keywordOnly') throw phrase.fault(shape, "'*' may appear only once")
      role = 'keywordOnly'
    }
    if (!parameter) {
      bareStar = shape
      continue
    }
    const { name, stars, bound: annotation, default: fallback, at } = parameter
    if (names.has(name)) throw phrase.fault(shape, `the parameter '${name}' is repeated`)
    if (stars > 0 && fallback) throw phrase.fault(shape, `'${name}' cannot have a default`)
    if (stars === 0 && role === 'ordinary' && last?.default && !fallback) {
      throw phrase.fault(shape, `'${name}' has no default but follows a parameter that has one`)
    }
    if (stars === 0) bareStar = undefined
    names.add(name)
    parameters.push({ name, role: ([role, 'args', 'kwargs'] as const)[stars], annotation, default: fallback, at })
  }
  if (bareStar) throw phrase.fault(bareStar, "a named parameter must follow a bare '*'")
  return parameters
}

function readParameter(phrase: Phrase, shape: Shape, depth: number): TypeParameter {
  const keptStars = phrase.token(shape).text === '**'
  const stars = keptStars ? 2 : ((phrase.claimStar(shape)?.text.length ?? 0) as 0 | 1 | 2)
  const index = shape.first + Number(keptStars)
  const name = phrase.tokens[index]!
  if (name.kind !== 'name') throw unexpected(phrase.tokens, index)
  if (/^[.[]$/.test(phrase.tokens[index + 1]?.text ?? '')) throw unexpected(phrase.tokens, index + 1)
  const read = stars === 1 ? readItem : readExpression
  const bound = fieldOf(shape, 'type')
  const fallback = fieldOf(shape, 'value')
  return {
    name: nameOf(name),
    stars,
    bound: bound && read(phrase, bound, depth),
    default: fallback && read(phrase, fallback, depth),
    at: phrase.source.at ?? name.at,
  }
}

/**
 * Takes the `[…]` at `index`, if any, out of a header. The grammar knows no defaults there, so the list is parsed as
 * a function's parameters.
 */
export function cutTypeParameters(source: Source, header: readonly Token[], index: number) {
  if (header[index]?.text !== '[') return { typeParameters: [], rest: header }
  const close = header.findIndex((token, at) => at > index && token.depth === 0)
  if (close === index + 1) throw unexpected(header, close)
  const phrase = new Phrase(source, header.slice(index + 1, close), ['def x(', '):pass'])
  const typeParameters = fieldOf(phrase.root, 'parameters')!.children.map((shape) => readParameter(phrase, shape, 0))
  return { typeParameters: phrase.finish(typeParameters), rest: header.toSpliced(index, close + 1 - index) }
}
