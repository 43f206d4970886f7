// A module's file, read and parsed once for each version of its bytes.

import path from 'node:path'
import type { Location, Problem } from '../model/problem.ts'
import type { ModuleSyntax, Parser } from '../parse/syntax.ts'
import { decode } from '../read/decode.ts'
import { type Bindings, bindingsOf } from './bindings.ts'
import type { Disk } from './disk.ts'
import type { FoundModule } from './modules.ts'

export interface Source {
  readonly module: FoundModule
  readonly text: string
  readonly bindings: Bindings
  /** Why the file cannot be read at all. */
  readonly unreadable?: Problem
  locate(offset: number): Location
}

export class Sources {
  filesParsed = 0
  readonly #disk: Disk
  readonly #parser: Parser
  readonly #parsed = new Map<string, { bytes: Buffer; syntax: ModuleSyntax }>()

  constructor(disk: Disk, parser: Parser) {
    this.#disk = disk
    this.#parser = parser
  }

  read(module: FoundModule, file: string): Source {
    const name = module.folders.length ? `${module.key}/${path.basename(file)}` : module.key + path.extname(file)
    const place = { file, path: name.replace(/^\//, '') }
    const syntax = this.#parse(file)
    if ('blocks' in syntax)
      return { module, text: syntax.text, bindings: bindingsOf(syntax.blocks), locate: locator(place, syntax.text) }
    const { message, mend, line } = syntax
    const location = { ...place, line, column: 1 }
    const unreadable: Problem = { kind: 'source', message, mend, location, chain: [] }
    return { module, text: '', bindings: bindingsOf([]), unreadable, locate: () => location }
  }

  /** The text last parsed, which is the one that locations point into. */
  textOf(file: string): string | undefined {
    return this.#parsed.get(file)?.syntax.text
  }

  forget(file: string): void {
    this.#parsed.delete(file)
  }

  #parse(file: string): ModuleSyntax | { message: string; mend: string; line: number } {
    const bytes = this.#disk.read(file)
    const previous = this.#parsed.get(file)
    if (previous?.bytes === bytes) return previous.syntax
    this.#parsed.delete(file)
    if (bytes instanceof Error) {
      const { code } = bytes as NodeJS.ErrnoException
      return { message: `The file cannot be read (${code}).`, mend: 'Check its permissions.', line: 1 }
    }
    const decoded = decode(bytes)
    if (!decoded.ok) return decoded
    this.filesParsed++
    const syntax = this.#parser.parseModule(decoded.text, previous?.syntax)
    this.#parsed.set(file, { bytes, syntax })
    return syntax
  }
}

function locator({ file, path }: { file: string; path: string }, text: string): (offset: number) => Location {
  const starts = [0]
  return (offset) => {
    if (starts.length === 1)
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
    let low = 0
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if (starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return { file, path, line: low + 1, column: offset - starts[low]! + 1 }
  }
}
