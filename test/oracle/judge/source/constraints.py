"""Constraints for each family of types, and the ways to spell them."""

from ..dice import Dice
from .constants import PATTERNS, integer

BOUNDS = {
    "float": (["0", "-1.5", "0.1", "1 / 2"], ["1", "2.5", "1e1", "19.99"]),
    "decimal": (["0", "-1", 'Decimal("0.25")', "0.1"], ["10", 'Decimal("199.99")', "1.5", "Decimal(100)"]),
    "date": (["date(2026, 1, 1)", "date(year=2000, month=1, day=31)"], ["date(2026, 3, 1)"]),
    "datetime": (["datetime(2026, 1, 1)", "datetime(2026, 1, 1, tzinfo=timezone.utc)"], ["datetime(2026, 3, 1, 9)"]),
    "time": (["time(9, 30)"], ["time(12)", "time(hour=12, microsecond=1)"]),
    "timedelta": (["timedelta(0)", "timedelta(seconds=-1.5)"], ["timedelta(hours=1)", "timedelta(1, 7200)"]),
}
STEPS = {"int": ["2", "3", "5"], "float": ["0.01", "0.5", "0.1", "2"], "decimal": ['Decimal("0.25")', "2", "0.01"]}
MARKERS = {
    "gt": "Gt", "ge": "Ge", "lt": "Lt", "le": "Le", "multiple_of": "MultipleOf", "min_length": "MinLen",
    "max_length": "MaxLen",
}


def constraints(dice: Dice, family: str) -> dict[str, str]:
    """One or two keyword arguments, as source text."""
    if family in ("str", "validated str", "bytes", "sized"):
        options = {"min_length": integer(dice, 0, 2), "max_length": integer(dice, 2, 5)}
    else:
        lows, highs = BOUNDS.get(family) or ([integer(dice, -3, 2)], [integer(dice, 3, 10)])
        options = {dice.choice(["gt", "ge"]): dice.choice(lows), dice.choice(["lt", "le"]): dice.choice(highs)}
    if family in STEPS:
        options["multiple_of"] = dice.choice(STEPS[family])
    if family.endswith("str"):
        options["pattern"] = dice.choice(PATTERNS)
    if family == "decimal":
        options |= {"max_digits": integer(dice, 2, 5), "decimal_places": integer(dice, 0, 2)}
    return {key: options[key] for key in dice.some(list(options), 2)}


def keywords(options: dict[str, str]) -> str:
    return ", ".join(f"{key}={value}" for key, value in options.items())


def metadata(dice: Dice, family: str) -> str:
    """What follows the type in `Annotated`."""
    options = constraints(dice, family)
    if family == "str" and dice.chance(0.4):
        if dice.chance(0.6):
            options[dice.weighted({"strip_whitespace": 4, "to_lower": 1, "to_upper": 1})] = "True"
        return f"StringConstraints({keywords(options)})"
    if options.keys() <= MARKERS.keys() and dice.chance(0.3):
        return ", ".join(f"at.{MARKERS[key]}({value})" for key, value in options.items())
    if options.keys() <= {"gt", "ge", "lt", "le"} and dice.chance(0.2):
        return f"at.Interval({keywords(options)})"
    if options.keys() <= {"min_length", "max_length"} and dice.chance(0.2):
        return dice.choice([f"at.Len({keywords(options)})", "short()", "short(3, min_length=1)"])
    return f"{dice.choice(['Field', 'pydantic.Field'])}({keywords(options)})"
