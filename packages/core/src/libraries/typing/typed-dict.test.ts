import { expect, test } from 'vitest'
import { backend } from '../../../test/backend.ts'

const HEAD = 'from typing_extensions import *\n'
const INT = { type: 'integer' }

test.each([
  ['A = TypedDict("A", a=int, b=Required[int], total=False)', ['b'], false],
  ['from mypy_extensions import TypedDict\nA = TypedDict("A", {"a": "int", "b": "NotRequired[int]"})', ['a'], false],
  ['B = TypedDict("B", {"a": int}, total=False)\nclass A(B):\n    b: int', ['b'], false],
  ['class A(TypedDict, closed=True):\n    a: int\n    b: int\n    __extra_items__: ReadOnly[int]', ['a', 'b'], INT],
  [
    'T = TypeVar("T")\nclass B(TypedDict, Generic[T], extra_items=T):\n    a: T\nclass A(B[int]):\n    b: int',
    ['a', 'b'],
    INT,
  ],
  ['class B(TypedDict, closed=False):\n    a: NotRequired[int]\nclass A(B):\n    a: int\n    b: int', ['a', 'b'], true],
  ['class B(TypedDict):\n    a: int\nclass C(B):\n    b: int\nclass A(B, C): ...', ['a', 'b'], false],
])('%j', async (source, required, additionalProperties) => {
  const { schema } = await backend(HEAD + source)
  expect(schema('A')).toEqual({ type: 'object', properties: { a: INT, b: INT }, required, additionalProperties })
})

test('`extraKeys` opens only what says nothing of other keys', async () => {
  const { schema } = await backend(
    `${HEAD}import dataclasses\nclass A(TypedDict): ...\nclass B(TypedDict, closed=True): ...\n@dataclasses.dataclass\nclass C: ...\ndef f(): ...`,
    { extraKeys: 'allow' },
  )
  expect(['A', 'B', 'C', 'f.input'].map((name) => schema(name).additionalProperties)).toEqual([
    true,
    false,
    true,
    false,
  ])
})

test.each([
  ['T = TypeVar("T", bound=int)\nA = list[T]', INT],
  ['T = TypeVar("T", default="int")\nA = list[T]', INT],
  ['T = TypeVar("T")\nB = list[T]\nA = B[int]', INT],
  ['T = TypeVar("T")\nB = TypeAliasType("B", "list[T]", type_params=(T,))\nA = B[int]', INT],
  ['type B[T, U = T] = list[U]\ntype A = B[int]', INT],
  ['type A[T: (int, None)] = list[T]', { anyOf: [INT, { type: 'null' }] }],
  [
    'from collections.abc import Sequence\nA = Sequence[Literal[-1, Literal["\\x61", None]]]',
    { enum: [-1, 'a', null] },
  ],
])('%j is a list of %j', async (source, items) => {
  expect((await backend(HEAD + source)).schema('A')).toEqual({ type: 'array', items })
})

test('a key that starts with two underscores is renamed, as Python does', async () => {
  expect((await backend(`${HEAD}class _A(TypedDict):\n    __a: int\n    __b__: int`)).keys('_A')).toEqual([
    '_A__a',
    '__b__',
  ])
})
