import copy
import re
import string
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum, Flag, IntEnum, auto
from http import HTTPStatus
from functools import partial
from typing import Annotated, Literal, Optional

from pydantic import BaseModel, Field
from pydantic_core import core_schema

UNITS = ["m", "km"]
UNITS.append("n.m")
SIZES = {"name": 2**3 - 5}


def bounded(*args, most=SIZES["name"], **options):
    options.pop("ignored", None)
    options["max_length"] = most
    return Field(*args, **options)


def between(low, high):
    return Annotated[int, Field(ge=low, le=high)]


def camel(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(word.capitalize() for word in rest)


Price = partial(Field, ge=Decimal("0.01"))


class Folded(BaseModel, alias_generator=camel):
    short_name: str = bounded("", ignored=True)
    unit: str = Field("m", pattern=f"^({'|'.join(re.escape(unit) for unit in UNITS)})$")
    digits: str = Field("1", pattern="^[%s]{1,%d}$" % (string.digits, 2))
    word: str = Field("a", pattern=re.compile(r"^(?!x)[a-z]+$", re.I))
    stars: between(1, 5) = 1
    price: Decimal = Price(1)
    day: date = Field(date(2020, 1, 2), gt=date(2020, 1, 1))
    span: timedelta = Field(timedelta(0), le=timedelta(minutes=1))

#: Folded
#+ {"shortName": "abc", "unit": "n.m", "digits": "12", "word": "AB", "stars": 5, "price": "0.01", "span": "PT60S"}
#- {"shortName": "abcd"}
#- {"unit": "nxm"}
#- {"digits": "123"}
#- {"word": "Xy"}
#- {"stars": 6}
#- {"price": "0.009"}
#- {"day": "2020-01-01"}
#- {"span": "PT61S"}


class Dashed(BaseModel):
    class Config:
        @staticmethod
        def alias_generator(name: str) -> str:
            return re.sub(r"_([a-z])", lambda match: "-" + match.group(1).upper(), name)

    content_type: str

#: Dashed
#+ {"content-Type": "a"}
#- {"content_type": "a"}


class Named(str, Enum):
    def _generate_next_value_(name, start, count, last_values):
        return name.title()


class Stage(Named):
    IN_PROGRESS = auto()
    ALSO = IN_PROGRESS


class Counted(str, Enum):
    ONE = auto()


class Labelled(IntEnum):
    def __new__(cls, value, label):
        member = int.__new__(cls, value)
        member._value_ = value
        return member

    LOW = 1, "Low"


class Rights(Flag):
    READ = auto()
    WRITE = auto()


Suit = Enum("Suit", "HEARTS SPADES")


class Plain(Enum):
    A = "a"


class Choices(BaseModel):
    stage: Stage = Stage.ALSO
    counted: Counted = Counted.ONE
    by_level: dict[Labelled, int] = {}
    rights: Rights = Rights.READ
    suit: Suit = Suit.HEARTS
    plain: Literal[Plain.A] = Plain.A
    anything: set = set()

#: Choices
#+ {"stage": "In_Progress", "counted": "1", "by_level": {"1": 1}, "rights": 3, "suit": 2, "anything": [1, "a"]}
#- {"stage": "Also"}
#- {"by_level": {"2": 1}}
#- {"rights": 4}
#- {"suit": "SPADES"}
#- {"plain": "a"}
#- {"anything": [[1]]}


class Shadowed(BaseModel):
    date: Optional[date] = None

#: Shadowed
#+ {"date": null}
#- {"date": "2020-01-01"}


class Handle:
    def __init__(self, text): ...

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        text = core_schema.no_info_after_validator_function(cls, core_schema.str_schema(min_length=2))
        return core_schema.json_or_python_schema(json_schema=text, python_schema=core_schema.is_instance_schema(cls))

#: Handle
#+ "ab"
#- "a"
#- 12


def page_of(item):
    class Page(BaseModel):
        items: list[item]

    return Page


class Pages(BaseModel):
    numbers: page_of(int)
    flags: page_of(bool)

#: Pages
#+ {"numbers": {"items": [5]}, "flags": {"items": [true]}}
#- {"numbers": {"items": [5]}, "flags": {"items": [5]}}


class Access(Flag):
    READ = auto()
    WRITE = auto()
    BOTH = READ | WRITE
    ADMIN = auto()
    describe = staticmethod(repr)


SHARED = Field("", max_length=len(Stage))


class Computed(BaseModel):
    access: Access = Access.READ
    status: HTTPStatus = HTTPStatus.OK
    letter: str = copy.copy(SHARED)
    debt: Decimal = Field(Decimal(0), ge=-Decimal("1.5") * 2 + 1)
    wait: timedelta = Field(timedelta(0), le=2 * timedelta(hours=1) - timedelta(seconds=1))

#: Computed
#+ {"access": 7, "status": 418, "letter": "a", "debt": "-2", "wait": "PT1H59M59S"}
#- {"access": 8}
#- {"status": 419}
#- {"letter": "ab"}
#- {"debt": "-2.01"}
#- {"wait": "PT2H"}


class Exact(BaseModel, strict=True):
    at: datetime | None = None
    day: date | None = None
    lax: datetime | None = Field(None, strict=False)

#: Exact
#+ {"at": "2020-01-01T00:00", "day": "2020-01-01", "lax": "2020-01-01"}
#- {"at": "2020-01-01"}
#- {"day": "2020-01-01T00:00:00"}
