from dataclasses import InitVar, dataclass, field
from typing import Annotated, ClassVar, Final, Generic, Optional, TypeVar

import pydantic.dataclasses
from pydantic import AliasGenerator, BaseModel, ConfigDict, Field, PositiveInt, RootModel, computed_field
from pydantic.alias_generators import to_camel, to_pascal
from typing_extensions import Self, TypedDict

T = TypeVar("T")


class Stamped:
    stamp: int = 0
    author: str


class Left(BaseModel):
    model_config = ConfigDict(extra="forbid")
    shared: int = 1


class Right(BaseModel, extra="ignore"):
    shared: str
    right: bool = False


class Both(Stamped, Left, Right):
    kind: ClassVar[str] = "both"
    version: Final[int] = 2

#: Both
#+ {"author": "a", "other": 1, "version": "not a field"}
#- {}
#- {"author": "a", "shared": "text"}
#- {"author": "a", "stamp": "noon"}


class Redeclared(Left):
    shared: int

#: Redeclared
#+ {"shared": 2}
#- {}


class Camel(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel)
    first_name: str
    last_name: str = Field("", serialization_alias="surname")


class Pascal(Camel):
    model_config = ConfigDict(alias_generator=AliasGenerator(validation_alias=to_pascal))


class NoGenerator(Camel):
    model_config = ConfigDict(alias_generator=None)
    nick_name: str

#: Pascal
#+ {"FirstName": "a", "lastName": "b"}
#- {"firstName": "a"}
#- {"FirstName": "a", "lastName": 1}
#: Pascal?output
#+ {"first_name": "a", "surname": ""} <- {"FirstName": "a"}
#: NoGenerator
#+ {"firstName": "a", "nick_name": "b"}
#- {"first_name": "a", "nick_name": "b"}


class Stacked(BaseModel):
    replaced: Annotated[int, Field(gt=5), Field(gt=1)] = 9
    annotated_wins: PositiveInt = Field(9, gt=5)
    outer_wins: Optional[PositiveInt] = Field(9, gt=5)
    each_member: Annotated[str | list[int], Field(max_length=1)] = ""
    inside: Annotated[int, Field(default=3, alias="Inside")]

#: Stacked
#+ {"replaced": 3, "annotated_wins": 3}
#- {"outer_wins": 3}
#- {"each_member": [1, 2]}
#- {"Inside": "three"}


class Point(TypedDict):
    x_pos: int
    label: str


@dataclass
class Size:
    full_width: int
    area: int = field(default=0, init=False)
    scale: InitVar[int] = 1


@pydantic.dataclasses.dataclass
class Own:
    own_name: str


class Holder(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, str_max_length=2, extra="allow")
    point: Point | None = None
    own: Own | None = None

#: Holder
#+ {"point": {"xPos": 1, "label": "ab", "more": 1}}
#- {"point": {"x_pos": 1, "label": "ab"}}
#- {"point": {"xPos": 1, "label": "abc"}}
#+ {"own": {"own_name": "longer than two", "more": 1}}
#: Size
#+ {"full_width": 1, "scale": 2}
#: Size?output
#+ {"full_width": 1, "area": 0} <- {"full_width": 1, "scale": 2}


class Tree(BaseModel, Generic[T]):
    value: T
    children: list["Tree[T]"] = []
    twin: Optional[Self] = None

    @computed_field
    def first(self) -> T:
        return self.value


Numbers = Tree[int]


class Forest(RootModel[list[Tree[bool]]]): ...


class Short(RootModel):
    root: list[int] = Field(max_length=1)

#: Numbers
#+ {"value": 1, "children": [{"value": 2}], "twin": {"value": 3}}
#- {"value": 1, "children": [{"value": "two"}]}
#- {"value": 1, "twin": {"value": "three"}}
#: Numbers?output
#+ {"value": 1, "children": [], "twin": null, "first": 1} <- {"value": 1}
#-! {"value": 1, "children": [], "twin": null, "first": "one"}
#: Forest
#+ [{"value": true}]
#- [{"value": "maybe"}]
#: Short
#+ [1]
#- [1, 2]


class Box(BaseModel, Generic[T]):
    item: T


class Shelf(BaseModel, Generic[T]):
    box: Box


@dataclass
class Cell(Generic[T]):
    item: T


@dataclass
class IntCell(Cell[int]): ...


IntShelf = Shelf[int]

#: IntShelf
#- {"box": {"item": "one"}}
#: IntCell
#+ {"item": "one"}


class ByAlias(BaseModel, populate_by_name=False):
    a: int = Field(alias="A")


class StillByAlias(ByAlias, populate_by_name=True): ...

#: StillByAlias
#- {"a": 1}


@dataclass
class Described:
    size: int = field(default=1, metadata={"alias": "Size", "gt": 0})


class Brought(Box[Annotated[int, Field(alias="Item", default=1)]]): ...

#: Described
#+ {"Size": 1}
#- {"Size": 0}
#: Brought
#+ {}
#- {"Item": "one"}
