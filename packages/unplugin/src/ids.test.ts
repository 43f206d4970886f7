import { expect, test } from 'vitest'
import { canonicalId, OUR_ID } from './ids.ts'

test.each([
  ['\0virtual:py-schema/a/b?t=123&output', 'virtual:py-schema/a/b?output'],
  ['virtual:py-schema/a?import&schema=&v=1f', 'virtual:py-schema/a?schema'],
  ['virtual:py-schema/a?', 'virtual:py-schema/a'],
  ['virtual:py-schema/a?output&raw', 'virtual:py-schema/a?output&raw'],
])('%j is the module %s', (specifier, id) => {
  expect(canonicalId(specifier)).toBe(id)
})

test("other plugins' ids are not claimed", () => {
  expect(
    ['virtual:py-schemas', 'virtual:py-schema-x/a', './virtual:py-schema'].filter((id) => OUR_ID.test(id)),
  ).toEqual([])
})
