/** Unwinds to the enclosing block or function body, which becomes one `broken` statement. */
export class SyntaxFault extends Error {
  readonly at: number

  constructor(message: string, at: number) {
    super(message)
    this.at = at
  }
}

export function recovering<T>(read: () => T, recover: (fault: SyntaxFault) => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof SyntaxFault) return recover(error)
    throw error
  }
}
