"""Behaviour of Pydantic and FastAPI that their documentation does not mention."""

import dataclasses
from collections.abc import Sequence
from datetime import timedelta
from typing import Annotated, Generic, TypeVar

import pydantic
import sqlmodel
from annotated_types import Len, MultipleOf
from fastapi import Body, FastAPI, Query
from pydantic import (
    AfterValidator, AnyUrl, Base64Bytes, BaseModel, ConfigDict, Field, MongoDsn, NameEmail, RedisDsn, SecretStr,
    UrlConstraints, conlist,
)
from pydantic.alias_generators import to_camel, to_pascal
from typing_extensions import TypedDict

T = TypeVar("T")


class Rewritten(BaseModel):
    link: Annotated[AnyUrl, UrlConstraints(max_length=14)]
    author: NameEmail

#: Rewritten
#- {"link": "http://a.co/abc", "author": "a@b.co"}
#: Rewritten?output
#+ {"link": "http://a.co/%C3%A9", "author": "a.b <a.b@c.co>"} <- {"link": "http://a.co/é", "author": "a.b@c.co"}


class Services(BaseModel):
    cache: RedisDsn | None = None
    store: MongoDsn | None = None

#: Services
#+ {"cache": "redis://", "store": "mongodb://a,b"}
#- {"cache": "redis:cache"}
#- {"store": "mongodb:///app"}


class Encoded(BaseModel, val_json_bytes="base64", ser_json_bytes="hex", ser_json_timedelta="float"):
    data: bytes = Field(max_length=2)
    wait: timedelta = Field(timedelta(seconds=1), gt=timedelta(0))

#: Encoded
#+ {"data": "YWI"}
#- {"data": "YWJj"}
#: Encoded?output
#+ {"data": "6162", "wait": 1.0} <- {"data": "YWI="}


@pydantic.with_config(ser_json_timedelta="float")
class Timing(TypedDict):
    wait: timedelta

#: Timing?output
#+ {"wait": "PT1S"} <- {"wait": "PT1S"}


class Measured(BaseModel):
    text: Base64Bytes = Field(max_length=4)
    content: Annotated[Base64Bytes, Field(max_length=4)]

#: Measured
#+ {"text": "YWJj", "content": "YWJjYQ=="}
#- {"text": "YWJjYQ==", "content": ""}
#- {"text": "", "content": "YWJjYWI="}


class Stacked(BaseModel):
    listed: Annotated[list[int], Len(1), Len(0, 2)] = [1]
    built: conlist(int, min_length=0) = Field([1], min_length=1)
    rows: Annotated[Sequence[int], Field(max_length=1), Field(max_length=2)] = []
    secret: Annotated[SecretStr, Field(min_length=2), Field(min_length=1)] = SecretStr("ab")
    step: Annotated[int, MultipleOf(4), AfterValidator(abs), MultipleOf(6)] = 0

#: Stacked
#+ {"listed": [1], "built": [1], "rows": [1], "secret": "ab", "step": 12}
#- {"listed": []}
#- {"built": []}
#- {"rows": [1, 2]}
#- {"secret": "a"}
#- {"step": 6}
#- {"step": 8}


class ByName(BaseModel):
    model_config = ConfigDict(populate_by_name=True)
    size: int = Field(alias="SIZE")


class StillByName(ByName):
    model_config = ConfigDict(populate_by_name=False)

#: StillByName
#+ {"size": 1}


class Camel(BaseModel, alias_generator=to_camel):
    page_size: int = Field(validation_alias="size")


class Pascal(Camel, Generic[T], alias_generator=to_pascal): ...


class Filled(BaseModel):
    page: Pascal[int]

#: Pascal?output
#+ {"pageSize": 1} <- {"size": 1}
#: Filled?output
#+ {"page": {"PageSize": 1}} <- {"page": {"size": 1}}


class Row(sqlmodel.SQLModel):
    size: Annotated[int, Field(alias="SIZE")] = sqlmodel.Field(gt=0)

#: Row
#+ {"size": 1}
#- {"SIZE": 1}


@pydantic.dataclasses.dataclass
class Checked:
    first_name: str


@dataclasses.dataclass
class Derived(Checked): ...


class Holder(BaseModel, alias_generator=to_camel):
    derived: Derived

#: Holder
#+ {"derived": {"first_name": "a", "other": 1}}
#- {"derived": {"firstName": "a"}}


@pydantic.dataclasses.dataclass(config=ConfigDict(extra="forbid"))
class Closed: ...


@dataclasses.dataclass
class Mixed(Checked, Closed): ...

#: Mixed
#+ {"first_name": "a", "other": 1}


app = FastAPI()


@app.post("/")
def clear(note: Annotated[str | None, Body()], tags: list[str] | None, page: Annotated[int | None, Query()]): ...

#: clear.input
#+! {"note": null, "tags": null, "page": 1}
#-! {"note": null, "tags": null, "page": null}


@app.get("/")
def search(size: Annotated[int, Field(le=9)] = Query(1, le=5)): ...

#: search.input
#+! {"size": 5}
#-! {"size": 6}
