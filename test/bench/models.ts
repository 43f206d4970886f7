// Models in a neutral form, from which every library's source is written, so that all check the same things.

export type Shape =
  | { kind: 'string'; min?: number; max?: number; pattern?: string }
  | { kind: 'integer' | 'number'; min?: number; max?: number }
  | { kind: 'boolean' | 'email' | 'uuid' | 'datetime' }
  | { kind: 'choice'; values: string[] }
  | { kind: 'list' | 'map' | 'nullable'; of: Shape }
  | { kind: 'model'; name: string }
  | { kind: 'tagged'; key: string; names: string[] }

/** A key that ends in `?` may be left out. A model may only use those before it. */
export type Model = { name: string } & ({ fields: Record<string, Shape>; closed?: boolean } | { alias: Shape })

export const fieldsOf = (fields: Record<string, Shape>) =>
  Object.entries(fields).map(([key, shape]) => ({ key: key.replace('?', ''), shape, optional: key.endsWith('?') }))

const WORDS = `account address amount author balance batch body category channel city code comment company count
  country created currency customer date description discount display due email end event file first group image
  invoice item key label language last level limit line location message method note number order owner parent payment
  phone plan position price priority product project quantity rate reason region role score size source start state
  status summary tag target task team text title token total unit updated user value version weight`.split(/\s+/)

/** Models with 4 to 14 fields of mixed kinds, the same on every run. They are numbered from `first`. */
export function variedModels(count: number, first = 0): Model[] {
  let seed = first + 1
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit
  const word = () => WORDS[below(WORDS.length)]
  const models: Model[] = []
  const earlier = (): Shape =>
    models.length > 0
      ? { kind: 'model', name: models.at(-1 - below(Math.min(20, models.length)))!.name }
      : { kind: 'boolean' }
  const shapes: (() => Shape)[] = [
    () => ({ kind: 'string' }),
    () => ({ kind: 'string' }),
    () => ({ kind: 'string', min: 1, max: 10 * (1 + below(25)) }),
    () => ({ kind: 'nullable', of: { kind: 'string', max: 50 * (1 + below(10)) } }),
    () => ({ kind: 'integer' }),
    () => ({ kind: 'integer', min: 0, max: 1 + below(1000) }),
    () => ({ kind: 'number', min: 0 }),
    () => ({ kind: 'boolean' }),
    () => ({ kind: (['uuid', 'datetime', 'email'] as const)[below(3)] }),
    () => ({ kind: 'choice', values: [...new Set([word(), word(), word()])] }),
    () => ({ kind: below(4) ? 'list' : 'map', of: below(2) ? { kind: 'string' } : earlier() }),
    () => ({ kind: 'nullable', of: earlier() }),
  ]
  for (let index = 0; index < count; index++) {
    const fields = new Map<string, [string, Shape]>()
    for (const size = 4 + below(11); fields.size < size;) {
      const key = below(2) ? word() : `${word()}_${word()}`
      fields.set(key, [below(4) ? key : `${key}?`, shapes[below(shapes.length)]()])
    }
    const name = word().replace(/./, (letter) => letter.toUpperCase()) + (first + index)
    models.push({ name, fields: Object.fromEntries(fields.values()) })
  }
  return models
}
