from dataclasses import dataclass
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Body, Cookie, Depends, FastAPI, File, Header, Query, Request, Response, Security, UploadFile
from fastapi.responses import JSONResponse
from fastapi.security import HTTPBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field


def tenant(request: Request, x_tenant: Annotated[str, Header()], token=Security(HTTPBearer())): ...


class TenantRouter(APIRouter):
    def __init__(self, **options):
        super().__init__(dependencies=[Depends(tenant)], **options)


def create_app():
    app = FastAPI()
    for middleware in []:
        app.add_middleware(middleware)
    return app


app = create_app()
router = TenantRouter(prefix="/{shop}")


class Sorter:
    def __call__(self, sort: str = Query("id", pattern="^(id|name)$")): ...


@dataclass
class Paging:
    limit: int = Query(10, le=50)


def limited(most: int):
    def dependency(size: int = Query(1, le=most)): ...

    return dependency


class Item(BaseModel):
    name: str
    note: str | None = None
    unit_price: int = Field(0, alias="unitPrice")


@router.get("/items", response_model=list[Item], response_model_exclude_none=True, dependencies=[Depends(limited(3))])
def items(shop: int, paging: Annotated[Paging, Depends()], order=Depends(Sorter()), theme: str = Cookie("light")): ...

#: items.input
#+! {"shop": 1, "x-tenant": "a", "limit": 50, "sort": "name", "size": 3, "theme": "dark"}
#-! {"shop": 1}
#-! {"shop": 1, "x-tenant": "a", "limit": 51}
#-! {"shop": 1, "x-tenant": "a", "sort": "price"}
#-! {"shop": 1, "x-tenant": "a", "size": 4}
#: items.output
#+! [{"name": "a", "unitPrice": 0}]
#-! [{"name": "a"}]


class Filter(BaseModel):
    text: str
    tags: list[str] = []


@app.post("/search", response_model_by_alias=False, response_model_exclude={"name"})
def search(by: Annotated[Filter, Query()], like: Item, weight: Annotated[int, Body(gt=0)] = 1) -> Item: ...

#: search.input
#+! {"text": "a", "tags": ["b"], "like": {"name": "c"}, "weight": 2}
#-! {"by": {"text": "a"}, "like": {"name": "c"}}
#: search.output
#+! {"note": null, "unit_price": 0}
#-! {"note": null, "unitPrice": 0}


@app.post("/login")
def login(form: Annotated[OAuth2PasswordRequestForm, Depends()], response: Response) -> JSONResponse: ...

#: login.input
#+! {"username": "a", "password": "b"}
#-! {"username": "a"}
#-! {"username": "a", "password": "b", "grant_type": "code"}
#: login.output
#+! ["anything"]


@app.post("/upload")
def upload(photo: UploadFile | None = None, raw: bytes = File(None)) -> None: ...

#: upload.input
#+! {}
#-! {"photo": "a.png"}
#-! {"raw": "text"}


class SparseRouter(APIRouter):
    def add_api_route(self, path, endpoint, **options):
        options["response_model_exclude_unset"] = True
        super().add_api_route(path, endpoint, **options)


sparse = SparseRouter()
get_item = partial(app.get, response_model=Item)


def added(id: int, request: Request): ...


@get_item("/wrapped")
@app.get("/stacked", response_model=list[int])
def wrapped(): ...


sparse.add_api_route("/{id}", added, response_model=Item)
app.include_router(sparse, dependencies=[Depends(tenant)])

#: added.input
#+! {"id": 1, "x-tenant": "a"}
#-! {"id": 1}
#: added.output
#+! {"name": "a"}
#-! null
#: wrapped.output
#+! {"name": "a", "note": null, "unitPrice": 0}
#+! [1]
#-! {"name": "a"}
