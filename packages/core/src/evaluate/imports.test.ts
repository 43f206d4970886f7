import { expect, test } from 'vitest'
import { backend } from '../../test/backend.ts'

const INT = { type: 'integer' }
const STR = { type: 'string' }
const LIBRARY = { 'pkg/__init__.py': '', 'pkg/kinds.py': 'Id = int\n_Hidden = int\nName = str\n' }

test.each([
  ['from pkg.kinds import Id', 'Id'],
  ['from pkg.kinds import Id as Key', 'Key'],
  ['import pkg.kinds', 'pkg.kinds.Id'],
  ['import pkg.kinds as k', 'k.Id'],
  ['from pkg import kinds', 'kinds.Id'],
  ['from pkg.kinds import *', 'Id'],
  ['from .pkg.kinds import Id', 'Id'],
  ['from typing import *', 'Annotated[int, 1]'],
  ['import typing_extensions as te', 'te.Final[int]'],
  ['from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    from pkg.kinds import Id', '"Id"'],
  ['import typing\nif typing.TYPE_CHECKING:\n    Id = str\nelse:\n    Id = int', 'Id'],
  ['try:\n    from absent import Id\nexcept ImportError:\n    from pkg.kinds import Id', 'Id'],
  ['try:\n    from pkg.kinds import Id\nexcept ImportError:\n    Id = str', 'Id'],
  ['try:\n    from pkg.kinds import Gone as Id\nexcept ImportError:\n    Id = int', 'Id'],
  [
    'import sys\nif sys.version_info < (3, 9):\n    Id = str\nelif sys.version_info[:2] >= (3, 11):\n    Id = int',
    'Id',
  ],
  ['import os\nif os.name == "nt":\n    Id = int\nelse:\n    from pkg.kinds import Id', 'Id'],
  ['Id = int\nif __name__ == "__main__":\n    Id = str', 'Id'],
  ['import pydantic\nId = int if pydantic.VERSION.startswith("2.") else str', 'Id'],
  ['str = int', 'str'],
  ['Id = str\nId = int', 'Id'],
  ['int = str\ndel int', 'int'],
])('after `%s`, %s is an int', async (head, annotation) => {
  const { schema } = await backend({ ...LIBRARY, 'main.py': `${head}\ndef f() -> ${annotation}: ...\n` })
  expect(schema('f.output')).toEqual(INT)
})

test('a name means what it meant where the annotation stands', async () => {
  const { schema } = await backend('Id = int\ndef f() -> list[Id]: ...\nId = str\ndef list(): ...\n')
  expect(schema('f.output')).toEqual({ type: 'array', items: INT })
})

test('a star import obeys __all__ and leaves out private names', async () => {
  const { schema, problem } = await backend({
    ...LIBRARY,
    'some.py': 'from pkg.kinds import Id, Name\n__all__ = []\n__all__ += ["Id"]\n',
    'main.py': 'from some import *\ndef a() -> Id: ...\ndef b() -> Name: ...\n',
    'other.py': 'from pkg.kinds import *\ndef c() -> _Hidden: ...\n',
  })
  expect(schema('a.output')).toEqual(INT)
  expect(problem('b').message).toBe('`Name` is not defined.')
  expect(problem('other:c').message).toBe('`_Hidden` is not defined.')
})

test('modules that import each other resolve, whichever is asked for first', async () => {
  const files = {
    'a.py': 'from b import *\nfrom typing import TypedDict\nclass A(TypedDict):\n    b: "B | None"\n',
    'b.py': 'from a import *\nfrom typing import TypedDict\nclass B(TypedDict):\n    a: "A"\n',
  }
  const [first, second] = [await backend(files), await backend(files)]
  second.schema('b:B')
  expect(first.schema('a:A')).toEqual(second.schema('a:A'))
  expect(first.keys('b:B')).toEqual(['a'])
})

test('a name that is only ever imported ends in a message', async () => {
  const { problem } = await backend({
    'a.py': 'from main import Id\n',
    'main.py': 'from a import Id\ndef f(id: Id): ...\n',
  })
  expect(problem('f').message).toContain('in a cycle: a.Id -> main.Id -> a.Id')
})

test('a name that depends on a condition is refused', async () => {
  const { problem } = await backend('import os\nId = int\nif os.environ.get("X"):\n    Id = str\ndef f(id: Id): ...\n')
  expect(problem('f')).toMatchObject({
    message: expect.stringContaining('which definition of `Id`'),
    location: { line: 4 },
  })
})

test('packages need no __init__.py, and may span roots', async () => {
  const files = { 'one/ns/a.py': 'from .b import Id\ndef f() -> Id: ...\n', 'two/ns/b.py': 'Id = int\n' }
  expect((await backend(files, { roots: ['one', 'two'] })).schema('ns/a:f.output')).toEqual(INT)
})

test('a root that is a package has ids relative to it, and resolves its absolute imports', async () => {
  const files = {
    'app/__init__.py': 'from . import types\nfrom app.types import Id\n',
    'app/types.py': 'Id = int\n',
    'app/api.py': 'import app\nfrom types import NoneType\ndef f(a: app.types.Id) -> NoneType: ...\n',
  }
  const { project, schema, names } = await backend(files, { roots: ['app'] })
  expect(project.moduleIds()).toEqual(['__init__', 'api', 'types'])
  expect(schema('api:f.input').properties).toEqual({ a: INT })
  expect(schema('api:f.output')).toEqual({ type: 'null' })
  expect(names('__init__')).toEqual(['Id'])
})

test('site-packages, stubs and editable installs are read from a .venv near the root', async () => {
  const site = '.venv/lib/python3.10/site-packages'
  const { schema, at, write } = await backend(
    {
      [`${site}/source/__init__.py`]: 'import sys\nId = int if sys.version_info < (3, 11) else str\n',
      [`${site}/native.pyi`]: 'Id = str\n',
      [`${site}/linked.pth`]: '../../../../linked\n',
      'linked/by_path.py': 'Id = int\n',
      'hooked/source/__init__.py': 'Id = str\n',
      'src/main.py':
        'import source, native, by_path, by_hook\ndef f() -> tuple[source.Id, native.Id, by_path.Id, by_hook.Id]: ...\n',
    },
    { roots: ['src'], sitePackages: undefined },
  )
  write(`${site}/__editable___x_finder.py`, `MAPPING: dict[str, str] = {'by_hook': '${at('hooked/source')}'}\n`)
  expect(schema('f.output').items).toEqual([INT, STR, INT, STR])
})

test('`types` wins over analysis, by any name that the type can be imported under', async () => {
  const { schema } = await backend(
    {
      'lib/__init__.py': 'from .money import Money\n',
      'lib/money.py': 'class Money: ...\n',
      'main.py': `
        from bson.objectid import ObjectId
        from datetime import datetime
        from lib.money import Money
        Id = str
        def f(a: ObjectId, b: datetime, c: Id): ...
        def g() -> Money: ...`,
    },
    { types: { 'bson.ObjectId': STR, 'datetime.datetime': INT, 'lib.Money': INT, 'main.Id': INT } },
  )
  expect(schema('f.input').properties).toEqual({ a: STR, b: INT, c: INT })
  expect(JSON.stringify(schema('g.output'))).toContain('"type":"integer"')
})

test("`onUnknown: 'warn'` lets only unresolved types through, with a note", async () => {
  const source = 'import absent\nclass Plain: ...\ndef f(a: absent.Thing): ...\ndef g(a: Plain): ...\n'
  expect((await backend(source)).problem('f')).toMatchObject({ kind: 'unknown', chain: ['f.a'] })
  const { schema, notes, problem } = await backend(source, { onUnknown: 'warn' })
  expect(schema('f.input').properties.a.anyOf).toHaveLength(7)
  expect(notes('f')).toMatchObject([{ kind: 'unknown', location: { line: 3 } }])
  expect(problem('g').kind).toBe('inexpressible')
})

test.each([
  ['site', 'app/models:A'],
  ['site/app', 'models:A'],
])('with the root at %s, an installed Pydantic is still the one that we know', async (root, target) => {
  const files = {
    'site/pydantic-2.13.4.dist-info/METADATA': '',
    'site/pydantic/__init__.py': 'class BaseModel: ...\n',
    'site/other.py': 'Id = int\n',
    'site/app/__init__.py': '',
    'site/app/models.py': 'import other, pydantic\nclass A(pydantic.BaseModel):\n    id: other.Id\n',
  }
  expect((await backend(files, { roots: [root], sitePackages: undefined })).schema(target).properties).toEqual({
    id: INT,
  })
})
