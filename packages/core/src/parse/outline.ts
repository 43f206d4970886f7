// Writes tokens as the outline that tree-sitter is given: `name: list[int] = f("a")` is `x : 0 [ x ] = x ( 0 )`.
// Models repeat a few outlines, so most lines need no parse of their own. An outline also steers round the grammar's
// gaps, as it has no soft keywords, string prefixes, comments or line breaks.
import { limits } from '../limits.ts'
import type { Token } from './tokens.ts'

export const NAME_WORD = 'x'
const VALUE_WORD = '0'

export interface Outline {
  /** One word for each token, joined by single spaces. A token that is left out has the empty word. */
  readonly text: string
  /** The indexes of the unpacking stars that were left out. */
  readonly stars: Set<number>
}

export function outlineOf(tokens: readonly Token[]): Outline {
  const stars = new Set<number>()
  const words = tokens.map((token, index) => {
    if (isTooDeep(token)) return isTooDeep(tokens[index - 1]) ? '' : NAME_WORD
    const before = tokens[index - 1]
    const after = tokens[index + 1]
    // In an annotation, the grammar has a second and narrower parse for `name[…]`, but none for `0[…]`.
    if (token.kind === 'name') return after?.text === '[' && before?.text !== '.' ? VALUE_WORD : NAME_WORD
    if (token.kind !== 'symbol') return VALUE_WORD
    // The grammar lacks `{**each for …}`.
    if (token.text === '**' && before?.text === '{') return `${NAME_WORD}:`
    if (!isMisreadStar(token, before, after, tokens[index + 2])) return token.text
    stars.add(index)
    return ''
  })
  return { text: words.join(' '), stars }
}

export const isTooDeep = (token: Token | undefined): boolean => token !== undefined && token.depth > limits.nesting + 1

/** The grammar binds an unpacking `*` too tightly or refuses it, and knows no default for a `**P` type parameter. */
function isMisreadStar(token: Token, before?: Token, after?: Token, next?: Token): boolean {
  if (token.text !== '*' && !(token.text === '**' && next?.text === '=')) return false
  if (before && (before.kind !== 'symbol' || /^(?:[)\]}]|\.\.\.|import)$/.test(before.text))) return false
  return after !== undefined && !/^[,):]$/.test(after.text)
}
