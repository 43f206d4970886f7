"""The declarations that Python has without Pydantic."""

from .annotations import SERIALIZED, annotation, scalar, unless
from .config import settings
from .constraints import keywords
from .fields import field_line, field_names, valid_value
from .models import class_text, member, parents
from .package import Declared, Package

ENUMS = [
    (["StrEnum"], ["auto()", '"navy"', "auto()"]),
    (["str", "Enum"], ['"red"', '"a b"', '"red"']),
    (["IntEnum"], ["auto()", "5", "auto()"]),
    (["int", "Enum"], ["0", "TWO", "-1"]),
    (["Enum"], ["auto()", "auto()", '"three"']),
    (["Enum"], ['"a"', '"b"', "COLOURS[0]"]),
]


def add_enum(package: Package) -> None:
    name, members = package.fresh("Choice"), ("DARK_RED", "Blue", "third")
    bases, values = package.dice.choice(ENUMS)
    body = [f"{key} = {value}" for key, value in zip(members, values)]
    package.declare(Declared(name, "enum", members), class_text(name, bases, [*body, "def label(self):\n    return 1"]))


def configured(package: Package, body: list[str]) -> tuple[str, ...]:
    """Gives the decorators. With no config of its own, a class takes that of the model which holds it."""
    if package.dice.chance(0.65):
        return ()
    config = f"ConfigDict({keywords(settings(package))})"
    if package.dice.chance(0.7):
        return (f"@with_config({config})",)
    body.append(f"__pydantic_config__ = {config}")
    return ()


def add_typed_dict(package: Package) -> None:
    dice = package.dice
    name, generic = package.fresh("Keys"), dice.chance(0.12)
    bases, inherited = parents(package, "typed_dict")
    names = [field for field in field_names(package) if field not in inherited]
    body = []
    for field in names:
        text = field_line(package, field, member(package, generic), defaults=False).partition(": ")[2]
        qualifier = dice.weighted({"{}": 6, "NotRequired[{}]": 2, "Required[{}]": 1, "ReadOnly[NotRequired[{}]]": 0.5})
        body.append(f"{field}: {qualifier.format(text)}")
    closing = dice.weighted({"": 10, "closed=True": 1, "extra_items=int": 1}) if not bases else ""
    options = ["Generic[T]" if generic else "", "total=False" if dice.chance(0.25) else "", closing]
    decorators = () if closing else configured(package, body)
    text = class_text(name, [*(bases or ["TypedDict"]), *filter(None, options)], body, decorators)
    # Pydantic forgets in a subclass that its base was closed, so a closed one is no base.
    package.declare(Declared(name, "other" if closing else "typed_dict", (*inherited, *names), generic), text)


def add_dataclass(package: Package) -> None:
    dice = package.dice
    name, generic, standard = package.fresh("Data"), dice.chance(0.1), dice.chance(0.6)
    bases, inherited = parents(package, "dataclass")
    names = field_names(package, inherited)
    maker = "dataclasses.field" if standard or dice.chance(0.4) else "Field"
    body = [field_line(package, field, member(package, generic), maker) for field in names]
    # An override without a default would find its base's, which is of another type.
    body = [line for field, line in zip(names, body) if field not in inherited or " = " in line]
    if standard:
        decorators = (*configured(package, body), "@dataclasses.dataclass(kw_only=True)")
    else:
        config = f", config=ConfigDict({keywords(settings(package))})" if dice.chance(0.5) else ""
        decorators = (f"@pydantic.dataclasses.dataclass(kw_only=True{config})",)
    text = class_text(name, [*bases, *(["Generic[T]"] if generic else [])], body, decorators)
    package.declare(Declared(name, "dataclass", (*inherited, *names), generic), text)


def add_named_tuple(package: Package) -> None:
    # Pydantic dumps the items by their classes alone, whatever their annotations say.
    annotated = f"{SERIALIZED}|EncodedBytes|serialization_alias|'typed-dict'|'dataclass'"
    first, last = (unless(package, made.text, annotated) for made in (annotation(package, 1), scalar(package)))
    name = package.fresh("Pair")
    default = valid_value(package, last) if package.dice.chance(0.5) else None
    body = [f"left: {first}", f"right: {last}" + (f" = {default[0]}" if default else "")]
    package.declare(Declared(name, "other"), class_text(name, ["NamedTuple"], body))


def add_alias(package: Package) -> None:
    name, aliased = package.fresh("Alias"), annotation(package)
    spelling = package.dice.choice(
        [
            "{0}: t.TypeAlias = {1}",
            "{0} = Annotated[{1}, 'a remark']",
            "{0} = TypeAliasType('{0}', {1})",
            "{0} = NewType('{0}', {1})",
        ]
    )
    package.declare(Declared(name, "alias", family=aliased.family), spelling.format(name, aliased.text))
