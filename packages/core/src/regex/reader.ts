// What the dialects share: a position in the pattern, the flags in force there, and `|` and groups.
import { limits } from '../limits.ts'
import { type Folding, withOtherCases } from './cases.ts'
import { type CharacterSet, classOf, negate, rangeOf, sourceOf } from './sets.ts'
import { assertion, type Count, oneOf, type RegexNode, Untranslatable } from './tree.ts'

export interface Dialect {
  /** Sticky: what verbose mode skips. */
  readonly verboseSpace: RegExp
  readonly folding: Folding
  /** The members of Unicode's and of ASCII's `\d`, `\s` and `\w`. */
  readonly shorthands: Readonly<Record<'d' | 's' | 'w', readonly [unicode: string, ascii: string]>>
  /** Reads one atom onto the end of `items`, or one quantifier onto the last of them. */
  readonly readItem: (reader: PatternReader, items: RegexNode[]) => void
}

const COUNTS: Readonly<Record<string, Count>> = {
  '*': { min: 0, max: Infinity },
  '+': { min: 1, max: Infinity },
  '?': { min: 0, max: 1 },
}
const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 }

export class PatternReader {
  /** Letters as Python spells them: `a` turns Unicode off. */
  flags: ReadonlySet<string>
  /** The name, if any, of each capture so far. */
  readonly captures: (string | undefined)[] = []
  readonly #pattern: string
  readonly #dialect: Dialect
  #at = 0
  #depth = 0

  constructor(pattern: string, dialect: Dialect, flags: string) {
    this.#pattern = pattern
    this.#dialect = dialect
    this.flags = new Set(flags)
  }

  readPattern(): RegexNode {
    const node = this.#readChoice()
    if (this.take(/\)/y)) throw new Untranslatable("it has an unmatched ')'")
    return node
  }

  /** The rest of a group whose opener has been read. Flags that are set inside end with it. */
  readGroup(on = '', off = ''): RegexNode {
    const outer = this.flags
    this.setFlags(on, off)
    const node = this.nested(() => this.#readChoice())
    if (!this.take(/\)/y)) throw new Untranslatable("a '(' is never closed")
    this.flags = outer
    return node
  }

  readCapture(name?: string): RegexNode {
    if (name && this.captures.includes(name)) throw new Untranslatable(`two groups are named '${name}'`)
    const capture = this.captures.push(name)
    return { kind: 'group', capture, body: this.readGroup() }
  }

  #readChoice(): RegexNode {
    const branches: RegexNode[] = []
    do {
      const items: RegexNode[] = []
      for (this.skipSpace(); !this.sees(/[|)]|$/y); this.skipSpace()) this.#dialect.readItem(this, items)
      branches.push({ kind: 'sequence', items })
    } while (this.take(/\|/y))
    return branches.length === 1 ? branches[0]! : { kind: 'choice', items: branches }
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > limits.nesting) throw new Untranslatable('it is nested too deeply')
    const result = read()
    this.#depth--
    return result
  }

  setFlags(on: string, off: string): void {
    this.flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)))
  }

  sees(sticky: RegExp): boolean {
    sticky.lastIndex = this.#at
    return sticky.test(this.#pattern)
  }

  take(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.#at
    const match = sticky.exec(this.#pattern)
    if (match) this.#at = sticky.lastIndex
    return match ?? undefined
  }

  takeCharacter(): number {
    const match = this.take(/[^]/uy)
    if (!match) throw new Untranslatable('it ends in the middle of a class or an escape')
    return match[0].codePointAt(0)!
  }

  /** `*`, `+` or `?`. */
  takeCount(): Count | undefined {
    return COUNTS[this.take(/[*+?]/y)?.[0] ?? '']
  }

  /** After a backslash: the `n` of `\n` and its like. */
  takeControl(): number | undefined {
    return CONTROLS[this.take(/[atnvfr]/y)?.[0] ?? '']
  }

  /** After a backslash: `d`, `s`, `w` or a capital of one. */
  takeShorthand(): CharacterSet | undefined {
    const letter = this.take(/[dsw]/iy)?.[0]
    if (!letter) return undefined
    const set = this.shorthand(letter.toLowerCase() as 'd' | 's' | 'w')
    return letter < 'a' ? negate(set) : set
  }

  skipSpace(): void {
    if (this.flags.has('x')) while (this.take(this.#dialect.verboseSpace));
  }

  shorthand(letter: 'd' | 's' | 'w'): CharacterSet {
    return classOf(this.#dialect.shorthands[letter][this.flags.has('a') ? 1 : 0])
  }

  /** A class of these members, in every case if case is ignored. */
  cased(members: string): CharacterSet {
    if (!this.flags.has('i')) return classOf(members)
    return classOf(withOtherCases(members, this.flags.has('a') ? 'ascii' : this.#dialect.folding))
  }

  literal(code: number): RegexNode {
    return oneOf(this.cased(rangeOf(code)))
  }

  dot(lineBreaks: string): RegexNode {
    return oneOf(negate(classOf(this.flags.has('s') ? '' : lineBreaks)))
  }

  /** An assertion in which each `W` stands for a word character. */
  boundary(template: string): RegexNode {
    return assertion(template.replaceAll('W', sourceOf(this.shorthand('w'))))
  }
}

export const WORD_BOUNDARY = '(?:(?<=W)(?!W)|(?<!W)(?=W))'
export const NO_WORD_BOUNDARY = '(?:(?<=W)(?=W)|(?<!W)(?!W))'
export const LINE_START = String.raw`(?<=^|\n)`
export const LINE_END = String.raw`(?=\n|$)`

export function checkedRange(first: number | CharacterSet, last: number | CharacterSet): string {
  if (typeof first === 'number' && typeof last === 'number' && first <= last) return rangeOf(first, last)
  throw new Untranslatable('a range in a class runs backwards or has a class as one end')
}

export function checkedCount(min: number, max: number): Count {
  if (min > max) throw new Untranslatable('a count has its minimum above its maximum')
  if ((max === Infinity ? min : max) >= 2 ** 31 - 1) throw new Untranslatable('a count is too large')
  return { min, max }
}
