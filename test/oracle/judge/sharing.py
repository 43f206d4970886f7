"""Finds a class without settings that two classes with different settings hold. Pydantic builds it only once."""

from typing import Any

from .values.leaves import Schema

WITH_SETTINGS = ("model", "dataclass", "typed-dict")


def own_settings(schema: Schema) -> Any:
    holder = schema.get("cls") if schema.get("type") in WITH_SETTINGS else None
    return getattr(holder, "model_config", getattr(holder, "__pydantic_config__", None))


def shares_a_class(root: Schema) -> bool:
    definitions = {item["ref"]: item for item in root.get("definitions", [])}
    holders: dict[str, list[Any]] = {ref: [] for ref in definitions}
    first_settings: dict[int, Any] = {}

    def visit(node: Any, settings: Any) -> bool:
        if isinstance(node, list | tuple):
            return any(visit(item, settings) for item in node)
        if not isinstance(node, dict):
            return False
        if node.get("type") == "definition-ref":
            ref = node["schema_ref"]
            if settings in holders[ref]:
                return False
            holders[ref].append(settings)
            return visit(definitions[ref], settings)
        own = own_settings(node)
        if (
            own is None
            and node.get("type") in WITH_SETTINGS
            and first_settings.setdefault(id(node), settings) != settings
        ):
            return True
        return visit(list(node.values()), settings if own is None else own)

    return visit(root["schema"], {}) if definitions else False
