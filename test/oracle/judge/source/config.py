"""Pydantic's settings, as source text."""

from .package import Package

GENERATORS = [
    "to_camel", "to_camel", "to_pascal", "to_snake", "humps.camelize", "humps.pascalize", "humps.kebabize", "kebab",
    "lambda name: name.upper()", "AliasGenerator(validation_alias=to_camel, serialization_alias=to_pascal)",
    "AliasGenerator(serialization_alias=to_camel)", "AliasGenerator(alias=to_pascal, validation_alias=kebab)",
]
SETTINGS: dict[str, tuple[float, list[str]]] = {
    "extra": (6, ['"forbid"', '"forbid"', '"allow"', '"ignore"']),
    "alias_generator": (6, GENERATORS),
    "populate_by_name": (3, ["True", "True", "False"]),
    "validate_by_name": (2, ["True"]),
    "validate_by_alias": (0.5, ["False"]),
    "str_strip_whitespace": (2, ["True", "True", "False"]),
    "str_min_length": (1.5, ["1", "TWO"]),
    "str_max_length": (1.5, ["4", "Limits.THREE"]),
    "str_to_lower": (0.4, ["True"]),
    "use_enum_values": (1, ["True"]),
    "from_attributes": (0.5, ["True"]),
    "frozen": (0.5, ["True"]),
    "serialize_by_alias": (0.5, ["True"]),
    "regex_engine": (0.4, ['"python-re"']),
    "ser_json_timedelta": (0.5, ['"float"']),
    "ser_json_bytes": (0.3, ['"base64"', '"hex"']),
    "val_json_bytes": (0.3, ['"base64"', '"hex"']),
}


def settings(package: Package) -> dict[str, str]:
    dice = package.dice
    weights = {name: weight for name, (weight, _) in SETTINGS.items()}
    names = [dice.weighted(weights) for _ in range(dice.randint(1, 3))]
    strict = {"strict": "True"} if package.strict and dice.chance(0.3) else {}
    return {name: dice.choice(SETTINGS[name][1]) for name in names} | strict
