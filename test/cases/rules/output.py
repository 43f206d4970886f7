from datetime import datetime, timedelta
from enum import Enum
from typing import Annotated, Literal, Optional

from pydantic import (
    BaseModel, ConfigDict, Field, HttpUrl, PlainSerializer, SecretStr, StringConstraints, field_serializer, model_serializer,
)

Code = Annotated[str, Field(min_length=3)]


class Colour(str, Enum):
    RED = "red"


class Unchecked(BaseModel):
    count: int = None
    code: Code = ""
    tags: list[str] = Field(default_factory=list, min_length=1)
    colour: Colour = ""
    site: HttpUrl = ""
    kept: Code = "abc"

#: Unchecked
#+ {}
#- {"count": null}
#- {"code": ""}
#: Unchecked?output
#+ {"count": null, "code": "", "tags": [], "colour": "", "site": "", "kept": "abc"} <- {}
#-! {"count": null, "code": "", "tags": [], "colour": "", "site": "", "kept": ""}


class Checked(BaseModel, validate_default=True):
    size: int = Field(0, gt=0)

#: Checked
#+ {"size": 1}
#- {}


class Rewritten(BaseModel):
    model_config = ConfigDict(ser_json_timedelta="float", json_encoders={datetime: lambda at: at.year})
    secret: Optional[SecretStr] = Field(None, min_length=12)
    lower: Annotated[str, StringConstraints(to_lower=True, pattern="^[A-Z]+$")]
    span: timedelta
    at: datetime
    cents: Annotated[int, PlainSerializer(lambda cents: f"{cents}c", return_type=str)]
    size: Optional[int] = None

    @field_serializer("size", when_used="unless-none")
    def spell(self, size: int) -> list[int]:
        return [size]

#: Rewritten?output
#+ {"secret": "**********", "lower": "a", "span": 1.0, "at": 2020, "cents": "1c", "size": null} <- {"secret": "twelve chars", "lower": "A", "span": "PT1S", "at": "2020-01-01T00:00", "cents": 1}
#-! {"secret": null, "lower": "a", "span": "PT1S", "at": 2020, "cents": "1c", "size": null}
#-! {"secret": null, "lower": "a", "span": 1, "at": 2020, "cents": 1, "size": null}
#-! {"secret": null, "lower": "a", "span": 1, "at": 2020, "cents": "1c", "size": 1}


class Flat(BaseModel):
    name: str

    @model_serializer
    def dump(self) -> str:
        return self.name

#: Flat?output
#+ "a" <- {"name": "a"}
#-! {"name": "a"}


class Black(BaseModel):
    pet_type: Literal["cat"] = Field(alias="petType")
    colour: Literal["black"]


class White(BaseModel):
    pet_type: Literal["cat"] = Field(alias="petType")
    colour: Literal["white"]
    deaf: bool


class Dog(BaseModel):
    pet_type: Literal["dog"] = Field(alias="petType")


Cat = Annotated[Black | White, Field(discriminator="colour")]
Pet = Annotated[Cat | Dog | None, Field(discriminator="pet_type")]

#: Pet
#+ null
#+ {"petType": "dog"}
#+ {"petType": "cat", "colour": "white", "deaf": true}
#- {"petType": "cat", "colour": "white"}
#- {"pet_type": "dog"}
#: Pet?output
#+ {"petType": "cat", "colour": "black"} <- {"petType": "cat", "colour": "black"}
