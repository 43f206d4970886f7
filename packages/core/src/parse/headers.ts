// The first line of each compound statement, up to its colon.
import { readArguments } from './arguments.ts'
import { parseSingle, parseValue, readExpression } from './expressions.ts'
import { SyntaxFault } from './fault.ts'
import { cutTypeParameters, readParameters } from './parameters.ts'
import { fieldOf, Phrase, type Source, unexpected } from './phrase.ts'
import type { Expression } from './syntax.ts'
import { namesIn, readTarget } from './targets.ts'
import { nameOf, type Token } from './tokens.ts'

const WITH_BODY = ['', 'pass'] as const

/** Splits a line after the colon that ends its header. */
export function splitHeader(tokens: readonly Token[]): { header: Token[]; inline: Token[] } {
  let lambdas = 0
  for (const [index, { text, depth }] of tokens.entries()) {
    if (depth > 0) continue
    if (text === 'lambda') lambdas++
    else if (text === ':' && lambdas-- === 0)
      return { header: tokens.slice(0, index + 1), inline: tokens.slice(index + 1) }
  }
  const last = tokens.at(-1)!
  throw new SyntaxFault("expected ':'", last.at + last.text.length)
}

function parseDefinition(source: Source, header: readonly Token[]) {
  const index = header[0]!.text === 'async' ? 2 : 1
  const name = header[index]!
  if (name.kind !== 'name') throw new SyntaxFault(`expected a name after '${header[index - 1]!.text}'`, name.at)
  const { typeParameters, rest } = cutTypeParameters(source, header, index + 1)
  return { phrase: new Phrase(source, rest, WITH_BODY), name: nameOf(name), typeParameters, at: name.at }
}

export function parseClassHeader(source: Source, header: readonly Token[]) {
  const { phrase, name, typeParameters, at } = parseDefinition(source, header)
  const bases = fieldOf(phrase.root, 'superclasses')
  return phrase.finish({ name, typeParameters, arguments: bases ? readArguments(phrase, bases, 0) : [], at })
}

export function parseFunctionHeader(source: Source, header: readonly Token[]) {
  const { phrase, name, typeParameters, at } = parseDefinition(source, header)
  const parameters = readParameters(phrase, fieldOf(phrase.root, 'parameters'), 0)
  const returns = fieldOf(phrase.root, 'return_type')
  return phrase.finish({ name, typeParameters, parameters, returns: returns && readExpression(phrase, returns), at })
}

/** The expression between a keyword and the colon. */
export function parseTest(source: Source, header: readonly Token[]): Expression {
  if (header.length === 2) throw unexpected(header, 1)
  return parseSingle(source, header.slice(1, -1))
}

/** The grammar takes `except A, B:` for Python 2, so only the expression is parsed. */
export function checkExcept(source: Source, header: readonly Token[]): void {
  const isNamed = header.at(-3)?.text === 'as' && header.at(-2)!.kind === 'name'
  const types = header.slice(1, isNamed ? -3 : -1)
  if (types.length > 0) parseValue(source, types)
}

export function checkWith(source: Source, header: readonly Token[]): void {
  if (header.at(-2)!.text === ',') throw unexpected(header, header.length - 1)
  void new Phrase(source, header, WITH_BODY)
}

export function parseLoopNames(source: Source, header: readonly Token[]): string[] {
  const phrase = new Phrase(source, header, WITH_BODY)
  readExpression(phrase, fieldOf(phrase.root, 'right')!)
  return phrase.finish(namesIn(readTarget(phrase, fieldOf(phrase.root, 'left')!)))
}

export function parseCaptures(source: Source, header: readonly Token[]): string[] {
  const { tokens } = new Phrase(source, header.slice(1), ['match x:\n case ', 'pass'])
  const guard = tokens.findIndex((token) => token.text === 'if')
  const isCapture = (token: Token, index: number) =>
    token.kind === 'name' &&
    token.text !== '_' &&
    tokens[index - 1]?.text !== '.' &&
    !/^[.(=]$/.test(tokens[index + 1]!.text)
  return tokens.slice(0, guard).filter(isCapture).map(nameOf)
}
