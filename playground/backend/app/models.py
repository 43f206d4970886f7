from datetime import datetime
from enum import Enum
from typing import Annotated
from uuid import UUID

from pydantic import BaseModel, EmailStr, Field, with_config
from typing_extensions import TypedDict

MAX_KG = 30

Name = Annotated[str, Field(min_length=2, max_length=40)]
Weight = Annotated[float, Field(gt=0, le=MAX_KG)]


class Service(str, Enum):
    STANDARD = "standard"
    EXPRESS = "express"
    OVERNIGHT = "overnight"


class NewParcel(BaseModel, extra="forbid"):
    recipient: Name
    email: EmailStr
    postcode: str = Field(pattern=r"^[0-9]{5}$")
    weight: Weight
    service: Service = Service.STANDARD


class Parcel(NewParcel):
    id: UUID
    created: datetime


@with_config(extra="forbid")
class ParcelPatch(TypedDict, total=False):
    """A key that is left out keeps its value."""

    recipient: Name
    weight: Weight
    service: Service
