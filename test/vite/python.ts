/** A module with one TypedDict of one field, `value`. */
export const typedDict = (name: string, annotation: string, imports = '') =>
  `from typing import TypedDict, Callable\n${imports}\n\nclass ${name}(TypedDict):\n    value: ${annotation}\n`

export const INEXPRESSIBLE = 'Callable[[], int]'

/** `Good` is exact, `Bad` is refused at line 9, and `Loose` has a constraint that is dropped. */
export const MIXED = `import os
from typing import Annotated, Callable, TypedDict
from pydantic import Field

class Good(TypedDict):
    value: int

class Bad(TypedDict):
    callback: Callable[[], int]

class Loose(TypedDict):
    value: Annotated[int, Field(le=os.cpu_count())]
`
