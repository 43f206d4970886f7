// A phrase is a run of tokens with its parse: a simple statement, a header, or an expression.
import { SyntaxFault } from './fault.ts'
import type { Frame, Grammar, Shape } from './grammar.ts'
import { outlineOf } from './outline.ts'
import { nameOf, type Token } from './tokens.ts'

export interface Source {
  readonly grammar: Grammar
  readonly text: string
  /** Set for a quoted annotation, whose nodes all take the position of its string. */
  readonly at?: number
}

export class Phrase {
  readonly source: Source
  readonly tokens: readonly Token[]
  readonly root: Shape
  /** Unpacking stars that the outline left out and that no reader has claimed yet. */
  readonly #stars: Set<number>

  /** `tokens` is not empty. */
  constructor(source: Source, tokens: readonly Token[], frame: Frame = ['', '']) {
    this.source = source
    this.tokens = tokens
    const { text, stars } = outlineOf(tokens)
    const root = source.grammar(text, frame)
    if (typeof root === 'number') throw unexpected(tokens, root)
    this.root = root
    this.#stars = stars
  }

  token(shape: Shape): Token {
    return this.tokens[Math.max(0, Math.min(shape.first, this.tokens.length - 1))]!
  }

  at(shape: Shape): number {
    return this.source.at ?? this.token(shape).at
  }

  name(shape: Shape): string {
    return nameOf(this.token(shape))
  }

  /** The operator between two nodes. */
  between(left: Shape, right: Shape): string {
    const { text } = this.tokens[left.end]!
    return right.first - left.end === 1 ? text : `${text} ${this.tokens[left.end + 1]!.text}`
  }

  /** The `*` or `**` before a node that may have one. */
  claimStar(shape: Shape): Token | undefined {
    return this.#stars.delete(shape.first - 1) ? this.tokens[shape.first - 1] : undefined
  }

  /** For a node that will not be read. */
  skip(shape: Shape): void {
    if (this.#stars.size > 0) for (let index = shape.first; index < shape.end; index++) this.#stars.delete(index)
  }

  /** Passes on what was read from the whole phrase, unless a star stood where none may. */
  finish<T>(result: T): T {
    for (const index of this.#stars) throw new SyntaxFault('cannot unpack here', this.tokens[index]!.at)
    return result
  }

  fault(shape: Shape, message = 'invalid syntax'): SyntaxFault {
    return new SyntaxFault(message, this.token(shape).at)
  }
}

export function unexpected(tokens: readonly Token[], index: number): SyntaxFault {
  const token = tokens[Math.max(index, 0)]
  if (token) return new SyntaxFault(`invalid syntax: ${describe(token)} is not expected here`, token.at)
  const last = tokens.at(-1)!
  return new SyntaxFault(`invalid syntax: something is missing after ${describe(last)}`, last.at)
}

const describe = (token: Token): string => (token.kind === 'string' ? 'a string' : `'${token.text.slice(0, 40)}'`)

export const fieldOf = (shape: Shape, field: string): Shape | undefined =>
  shape.children.find((child) => child.field === field)
