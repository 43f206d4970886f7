"""What a FastAPI app, called in this process, makes of values for one route."""

import json
import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from fastapi.testclient import TestClient
from pydantic import TypeAdapter
from typing_extensions import NotRequired, TypedDict

from .dice import Dice
from .sharing import shares_a_class
from .source.package import Package
from .source.routes import Route
from .values.sampler import Sampler
from .verdicts import samples

# The texts that reach a route as they were sent. An empty form field, for one, arrives as no field.
CARRIED = {
    "Path": r"(?!\.+\Z)[^/\n]+",
    "Query": r".*",
    "Form": r".+",
    "Header": r"[!-~]+( [!-~]+)*",
    "Cookie": r"[\w.:+@-]+",
}
ARGUMENTS = {"Query": "params", "Header": "headers", "Form": "data"}


class CannotSend(Exception):
    """HTTP has no way to say this value."""


def as_text(place: str, value: Any) -> Any:
    if isinstance(value, list) and value and place in ("Query", "Form"):
        return [as_text(place, item) for item in value]
    text = value if isinstance(value, str) else json.dumps(value)
    if value is None or isinstance(value, list | dict) or not re.fullmatch(CARRIED[place], text, re.DOTALL | re.ASCII):
        raise CannotSend
    return text


def request_for(route: Route, value: Any) -> dict[str, Any]:
    if not isinstance(value, dict) or not value.keys() <= {one.key for one in route.parameters}:
        raise CannotSend
    given: dict[str, dict[str, Any]] = {place: {} for place in [*CARRIED, "Body"]}
    for one in route.parameters:
        if one.place == "Body" and one.key in value:
            given["Body"][one.key] = value[one.key]
        elif value.get(one.key) is not None:
            given[one.place][one.key] = as_text(one.place, value[one.key])
        elif one.place == "Path":
            raise CannotSend
    request = {argument: given[place] for place, argument in ARGUMENTS.items()}
    request["url"] = route.path.format_map({name: quote(text, safe="") for name, text in given["Path"].items()})
    request["headers"]["cookie"] = "; ".join(f"{name}={text}" for name, text in given["Cookie"].items())
    whole = not route.embedded and sum(one.place == "Body" for one in route.parameters) == 1
    for body in given["Body"].values() if whole else filter(None, [given["Body"]]):
        request["content"], request["headers"]["content-type"] = json.dumps(body), "application/json"
    return request


def try_route(dice: Dice, package: Package, client: TestClient, route: Route, tries: int) -> Iterator[dict[str, Any]]:
    types = {one.key: package.evaluate(one.annotation) for one in route.parameters}
    shape = {one.key: types[one.key] if one.required else NotRequired[types[one.key]] for one in route.parameters}
    taken, returned = TypeAdapter(TypedDict("Input", shape)), TypeAdapter(package.evaluate(route.returns))
    shares = shares_a_class(taken.core_schema) or shares_a_class(returned.core_schema)
    replies = Sampler(dice, returned.core_schema)
    for sample in samples(dice, taken, tries):
        try:
            request = request_for(route, sample.value)
        except CannotSend:
            continue
        pending = package.module.REPLIES
        pending[:] = [replies.sample(slip=False).value]
        response = client.post(**request)
        trial = {"value": sample.value, "usual": sample.plain, "merges": sample.merges, "shares": shares, "errors": []}
        if response.status_code == 422:
            trial["errors"] = [{"type": one["type"], "input": repr(one["input"])} for one in response.json()["detail"]]
        elif response.status_code == 200:
            trial["sent"] = {"value": response.json(), "required": []}
        elif response.status_code != 500:
            raise RuntimeError(f"{request} was answered {response.status_code}: {response.text}")
        elif pending:
            trial["errors"] = [{"type": "crash", "input": response.text}]
        # Otherwise the route ran, and it was the reply that FastAPI refused.
        yield trial
