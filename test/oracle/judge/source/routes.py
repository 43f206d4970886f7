"""FastAPI routes, with a record of what a client must send to each."""

from dataclasses import dataclass, field
from typing import Annotated, get_origin

from .annotations import COMMON, PARSED, Annotation, annotation, constrained, optional, reference
from .constraints import constraints, keywords
from .fields import valid_value
from .models import class_text
from .package import Declared, Package

APP = '''\
class Router(fastapi.APIRouter):
    """Real projects subclass it."""


def make_router():
    return fastapi.APIRouter(tags=["made"])


class Database: ...


def open_database():
    yield Database()


Db = Annotated[Database, Depends(open_database)]
app = fastapi.FastAPI()
router = Router()
made = make_router()
REPLIES = []'''

INJECTED = ["db: Db", "request: fastapi.Request", "tasks: fastapi.BackgroundTasks", "response: fastapi.Response"]


@dataclass(frozen=True)
class Parameter:
    key: str
    """Its name in the request, and its key in the input validator."""
    place: str
    """The FastAPI marker: `Path`, `Query`, `Header`, `Cookie`, `Form` or `Body`."""
    annotation: str
    required: bool


@dataclass
class Route:
    name: str
    parameters: list[Parameter] = field(default_factory=list)
    embedded: bool = False
    returns: str = "Any"

    @property
    def path(self) -> str:
        return f"/{self.name}" + "".join(f"/{{{one.key}}}" for one in self.parameters if one.place == "Path")


def text_annotation(package: Package, place: str) -> Annotation:
    """A type that can travel as text."""
    dice = package.dice
    enums = [Annotation(enum.name) for enum in package.of_kind("enum") if issubclass(package.evaluate(enum.name), str)]
    made = dice.choice([*COMMON, *COMMON, *PARSED[:3], *PARSED[6:9], Annotation('Literal["a", "b"]'), *enums])
    if place in ("Query", "Form") and dice.chance(0.15):
        return Annotation(f"list[{constrained(dice, made).text}]", "sized")
    return made


def parameter(package: Package, route: Route, place: str, marker: str | None = None) -> str:
    """Adds a parameter to the route and gives its source. In a parameter model, the marker is `Field`."""
    dice = package.dice
    name = package.fresh("the_")
    made = annotation(package) if place == "Body" else text_annotation(package, place)
    options = constraints(dice, made.family) if made.family and dice.chance(0.4) else {}
    default = None
    if place != "Path" and dice.chance(0.3):
        made, default = optional(dice, made), "None"
    elif place != "Path" and dice.chance(0.3) and (value := valid_value(package, made.text)):
        default = value[0]
    alias = f"x-{name.replace('_', '')}" if place != "Path" and dice.chance(0.25) else None
    key = alias or (name.replace("_", "-") if place == "Header" else name)
    checked = f"Annotated[{made.text}, Field({keywords(options)})]"
    route.parameters.append(Parameter(key, place, checked, default is None))
    if alias:
        options["alias"] = repr(alias)
    if place == "Body" and dice.chance(0.2):
        options["embed"], route.embedded = "True", True
    assigned = f" = {default}" if default else ""
    if not options and (marker or place in ("Path", "Query")) and made.family != "sized" and dice.chance(0.7):
        return f"{name}: {made.text}{assigned}"
    # With its marker as the default, FastAPI would ignore what `Annotated` says of a parameter.
    made_type = package.evaluate(made.text)
    if dice.chance(0.5) or get_origin(getattr(made_type, "__value__", made_type)) is Annotated:
        return f"{name}: Annotated[{made.text}, {marker or place}({keywords(options)})]{assigned}"
    return f"{name}: {made.text} = {marker or place}({default or '...'}, {keywords(options)})"


def body_model(package: Package, route: Route) -> list[str]:
    """A model is the body with no marker at all."""
    models = [model for model in package.of_kind("model", "table") if not model.generic]
    if not models:
        return []
    name, model = package.fresh("body_"), package.dice.choice(models).name
    route.parameters.append(Parameter(name, "Body", model, True))
    return [f"{name}: {model}"]


def parameter_model(package: Package, route: Route, place: str, before: list[str]) -> str:
    name = package.fresh("Params")
    before.append(class_text(name, ["BaseModel"], [parameter(package, route, place, "Field") for _ in range(2)]))
    return f"{name.lower()}: Annotated[{name}, {place}()]"


def dependency(package: Package, route: Route, before: list[str], depth: int = 0) -> str:
    """Declares a function or a class with parameters of its own, and gives its name."""
    dice = package.dice
    name = package.fresh("needs")
    parts = [parameter(package, route, dice.choice(["Query", "Query", "Header", "Cookie"]))]
    if depth < 2 and dice.chance(0.3):
        parts.append(f"inner=Depends({dependency(package, route, before, depth + 1)})")
    signature = ", ".join(["*", *parts])
    if dice.chance(0.3):
        before.append(class_text(name, [], [f"def __init__(self, {signature}): ..."]))
    else:
        before.append(f"{dice.choice(['def', 'async def'])} {name}({signature}): ...")
    return name


def depend(package: Package, needed: str, parts: list[str], options: dict[str, str], before: list[str]) -> None:
    match package.dice.choice(["default", "annotated", "alias", "decorator", "security"]):
        case "default":
            parts.append(f"given=Depends({needed})")
        case "annotated":
            parts.append(f"given: Annotated[Any, Depends({needed})]")
        case "alias":
            before.append(f"Given_{needed} = Annotated[Any, Depends(dependency={needed})]")
            parts.append(f"given: Given_{needed}")
        case "decorator":
            options["dependencies"] = f"[Depends({needed})]"
        case "security":
            parts.append(f"given=Security({needed}, scopes=['read'])")


def add_route(package: Package) -> Route | None:
    dice = package.dice
    route, before, options = Route(package.fresh("route")), [], {}
    places = dice.choices(["Path", "Query", "Query", "Header", "Cookie"], k=dice.randint(0, 3))
    parts = [parameter(package, route, place) for place in places]
    match dice.weighted({"none": 3, "model": 4, "Body": 2, "Form": 1.5, "form model": 0.7, "query model": 1}):
        case "model":
            parts += body_model(package, route)
        case "Body" | "Form" as place:
            parts += [parameter(package, route, place) for _ in range(dice.randint(1, 2))]
        case "form model":
            parts.append(parameter_model(package, route, "Form", before))
        case "query model":
            parts.append(parameter_model(package, route, "Query", before))
    if dice.chance(0.5):
        depend(package, dependency(package, route, before), parts, options, before)
    if dice.chance(0.4) or not parts:
        parts += dice.some(INJECTED, 2)
    route.returns = dice.choice(["{}", "{}", "list[{}]"]).format(reference(package, 1).text)
    returns = f" -> {route.returns}"
    if dice.chance(0.5):
        options["response_model"], returns = route.returns, dice.choice(["", " -> Any"])
    if dice.chance(0.35):
        options[f"response_model_exclude_{dice.choice(['unset', 'none', 'defaults'])}"] = "True"
    elif dice.chance(0.08):
        options["response_model_by_alias"] = "False"
    decorator = f"@{dice.choice(['app', 'router', 'made'])}.post({route.path!r}, {keywords(options)})"
    text = f"{decorator}\nasync def {route.name}(*, {', '.join(parts)}){returns}:\n    return REPLIES.pop()"
    return route if package.declare(Declared(route.name, "route"), "\n\n\n".join([*before, text])) else None
