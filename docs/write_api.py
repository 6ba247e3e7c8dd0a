"""Write `guide/api.md` from the signatures and docstrings of the public API.

python docs/write_api.py
"""

import ast
import inspect
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import attrs

import iikae
import nlcs
from ontology_data.upper import events, literals, objects, roles, values

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "guide" / "api.md"
# Members of `Concept` that only the engines may use.
INTERNAL = ("check", "fits", "kind_for", "kind_with", "kinds", "own_slots")
INTRODUCTION = """# API reference

`python docs/write_api.py` writes this page from the docstrings.
[Compatibility](compatibility.md) says what a program may rely on."""


def page() -> str:
    blocks = [INTRODUCTION]
    for package in (iikae, nlcs):
        blocks += [f"## {package.__name__}", *paragraphs(package.__doc__)]
        for name in sorted(package.__all__, key=str.lower):
            blocks += entry(f"{package.__name__}.{name}", getattr(package, name))
    return "\n\n".join([*blocks, *concept_classes()]) + "\n"


def entry(name: str, thing: Any) -> Iterator[str]:
    node = definition(thing)
    yield f"### {name}"
    if isinstance(node, ast.FunctionDef):
        yield f"`{signature(node.name, node)}`"
        yield from paragraphs(ast.get_docstring(node))
        return
    methods = {each.name: each for each in node.body if isinstance(each, ast.FunctionDef)}
    if "__init__" in methods:
        yield f"`{signature(node.name, methods['__init__'])}`"
    if node.bases:
        yield f"A subclass of `{ast.unparse(node.bases[0])}`."
    yield from paragraphs(ast.get_docstring(node))
    fields = attrs.fields(thing) if attrs.has(thing) else ()
    if public := [f"`{field.name}`" for field in fields if not field.name.startswith("_")]:
        yield f"Fields: {', '.join(public)}."
    for member, method in sorted(methods.items()):
        if not member.startswith("_") and not (thing is nlcs.Concept and member in INTERNAL):
            is_property = any("property" in ast.unparse(each) for each in method.decorator_list)
            yield f"#### `{member if is_property else signature(member, method)}`"
            yield from paragraphs(ast.get_docstring(method))


def definition(thing: Any) -> ast.ClassDef | ast.FunctionDef:
    """The source of a class or a function, since compiled modules keep no annotations."""
    path = ROOT.joinpath(*thing.__module__.split("."))
    path = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
    nodes = ast.parse(path.read_text(encoding="utf-8")).body
    named = (each for each in nodes if isinstance(each, ast.ClassDef | ast.FunctionDef))
    return next(each for each in named if each.name == thing.__name__)


def signature(name: str, function: ast.FunctionDef) -> str:
    function.args.args = [each for each in function.args.args if each.arg not in ("self", "cls")]
    result = ast.unparse(function.returns) if function.returns else "None"
    return f"{name}({ast.unparse(function.args)}) -> {result}".removesuffix(" -> None")


def paragraphs(docstring: str | None) -> Iterator[str]:
    for paragraph in filter(None, inspect.cleandoc(docstring or "").split("\n\n")):
        yield f"```python\n{paragraph}\n```" if paragraph.startswith(">>>") else paragraph


def concept_classes() -> Iterator[str]:
    yield "## Concept classes"
    yield "The upper ontology, in `ontology_data`. A class also has the slots of its parents."
    lines = ["| Class | Name | Parents | Own slots | Meaning |", "|---|---|---|---|---|"]
    for module in (roles, objects, events, literals, values):
        for cls in vars(module).values():
            if inspect.isclass(cls) and cls.__module__ == module.__name__:
                parents = ", ".join(parent.__name__ for parent in cls.__bases__)
                own = inspect.get_annotations(cls).items()
                slots = ", ".join(slot for slot, kind in own if "ClassVar" not in str(kind))
                meaning = " ".join(next(paragraphs(cls.__doc__), "").split())
                lines.append(
                    f"| `{cls.__name__}` | `{cls.concept_name}` | {parents} | {slots} | {meaning} |"
                )
    yield "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
