from __future__ import annotations

from datetime import date
from typing import Optional

from pydantic import BaseModel, Field


class Shadowed(BaseModel):
    date: Optional[date] = None

#: Shadowed
#+ {"date": null}
#- {"date": "2020-01-01"}


class Early(BaseModel):
    later: Later
    rows: list[int] = Field(max_length=1)


class Later(BaseModel):
    id: int


def list() -> None: ...

#: Early
#+ {"later": {"id": 1}, "rows": [1]}
#- {"later": {}, "rows": [1]}
