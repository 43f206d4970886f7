// Python's names for encodings, and their decoders.

/** Gives undefined for bytes that are not valid. */
export type Codec = (bytes: Buffer) => string | undefined

const web =
  (label: string): Codec =>
  (bytes) => {
    try {
      return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes)
    } catch {
      return undefined
    }
  }

export const UTF_8 = web('utf-8')

export function codecNamed(name: string): Codec | undefined {
  if (/^utf[-_]?8/i.test(name)) return UTF_8
  return /^(?:latin|iso[-_]?8859)[-_]?1$/i.test(name) ? (bytes) => bytes.toString('latin1') : undefined
}
