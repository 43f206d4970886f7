import { expect, test } from 'vitest'
import { backend } from '../../../core/test/backend.ts'
import { keepDeclarations } from './keeper.ts'
import { declarationsText } from './text.ts'

const dict = (name, fields) => `class ${name}(TypedDict):\n    ${fields}\n`
const module = (...parts) => `from typing import Callable, Literal, TypedDict\n${parts.join('')}`

const FILES = {
  'first.py': module(),
  'keys.py': module('type Key = Literal["a"]\n'),
  'shared.py': module(dict('Item', 'id: int'), dict('Hook', 'run: Callable')),
  'user.py': module(
    'from keys import Key\nfrom shared import Hook, Item\n',
    dict('Order', 'items: dict[Key, Item]'),
    dict('Job', 'hook: Hook'),
  ),
}

test.each([
  ['changes a field', 'shared.py', FILES['shared.py'].replace('id: int', 'id: str')],
  ['moves the line of a refusal', 'shared.py', FILES['shared.py'].replace('id: int', 'id: int\n    # Longer.')],
  ['takes the name of a type elsewhere', 'first.py', module(dict('Item', 'other: int'))],
  ['opens a fixed set of keys', 'keys.py', module('type Key = str\n')],
])('after an edit that %s, kept declarations are those of a fresh start', async (_, file, text) => {
  const { project, write } = await backend(FILES)
  const [{ currentText }] = keepDeclarations([{ project, dts: 'py-schema.d.ts' }])
  const before = currentText()
  write(file, text)
  const fresh = declarationsText((await backend({ ...FILES, [file]: text })).project)
  expect(fresh).not.toBe(before)
  expect(currentText()).toBe(fresh)
})
