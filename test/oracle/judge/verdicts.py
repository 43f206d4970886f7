"""What Pydantic makes of values for one type. The result has the shape of `Trial` in ../trials.ts."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic_core import PydanticSerializationError

from .dice import Dice
from .values.sampler import Sample, Sampler


def samples(dice: Dice, adapter: TypeAdapter, tries: int) -> Iterator[Sample]:
    """Distinct values, two in three with a slip."""
    sampler, seen = Sampler(dice, adapter.core_schema), set()
    for index in range(tries):
        sample = sampler.sample(slip=index % 3 > 0)
        if (text := json.dumps(sample.value)) not in seen:
            seen.add(text)
            yield sample


def attempt(validate: Callable[[], Any]) -> tuple[Any, list[dict[str, Any]]]:
    try:
        return validate(), []
    except ValidationError as error:
        return None, [{"type": one["type"], "input": repr(one["input"])} for one in error.errors()]
    except (ArithmeticError, TypeError, ValueError) as error:
        # The server answers 500, which is no acceptance either.
        return None, [{"type": "crash", "input": repr(error)}]


def sent(adapter: TypeAdapter, result: Any) -> dict[str, Any]:
    try:
        value = json.loads(adapter.dump_json(result, by_alias=True, warnings=False))
    except PydanticSerializationError:
        return {}
    has_fields = isinstance(result, BaseModel) and not result.__pydantic_root_model__ and type(result) is adapter._type
    if not has_fields or result.__pydantic_decorators__.model_serializers:
        return {"sent": {"value": value, "required": []}}
    return {"sent": {"value": value, "required": [key for key in value if key not in (result.model_extra or {})]}}


def try_type(dice: Dice, annotation: Any, tries: int) -> Iterator[dict[str, Any]]:
    adapter = TypeAdapter(annotation)
    for sample in samples(dice, adapter, tries):
        text = json.dumps(sample.value)
        result, json_errors = attempt(lambda: adapter.validate_json(text))
        # FastAPI parses the JSON first, and validates the Python objects.
        _, python_errors = attempt(lambda: adapter.validate_python(json.loads(text), from_attributes=True))
        errors = python_errors or json_errors
        uncoerced = not errors and not attempt(lambda: adapter.validate_json(text, strict=True))[1]
        trial = {"value": sample.value, "usual": sample.plain or uncoerced, "errors": errors}
        yield trial if json_errors else trial | sent(adapter, result)
