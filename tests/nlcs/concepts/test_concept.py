import pickle
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import attrs
import pytest

from nlcs import Concept, SecondaryClass, Set, SlotError, Var
from ontology_data import (
    Artifact,
    Definite,
    Device,
    Diskette,
    Insert,
    Location,
    Movable,
    Nominal,
    Past,
    PhysicalAction,
    Predicate,
    Thick,
)

MOVABLE = SecondaryClass("*movable-thing", includes=(("property", "*movable"),))


class Anvil(Artifact, part_of=("*building",)): ...


class Barrow(Artifact, values={"property": ("*movable",)}): ...


class Forge(PhysicalAction):
    theme: Anvil | Var | Set | None = None
    strokes: int | None = None
    helper_tool: tuple[Annotated[Concept, MOVABLE], ...] = ()


class Smithy(Location, Artifact): ...


def test_concepts_are_frozen_attrs_classes():
    forge = Forge(theme=Anvil(), strokes=3)
    assert attrs.has(Forge) and attrs.has(Insert)
    assert attrs.evolve(forge, strokes=4) == Forge(theme=Anvil(), strokes=4)
    assert (forge.agent, forge.manner, forge.strokes) == (None, (), 3)
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        forge.strokes = 5


@pytest.mark.parametrize(
    ("slots", "message"),
    [
        ({"theme": Device()}, ":theme of .forge takes .anvil"),
        ({"theme": "anvil"}, ":theme"),
        ({"theme": (Anvil(), Anvil())}, ":theme of .forge takes one filler"),
        ({"strokes": "three"}, ":strokes of .forge takes int"),
        ({"colour": Anvil()}, "has no slot :colour"),
        ({"theme": Set(member=(Anvil(), Device()))}, ":theme"),
        ({"helper_tool": (Anvil(),)}, ":helper-tool of .forge takes .movable-thing"),
    ],
)
def test_a_wrong_filler_is_refused_by_slot(slots, message):
    with pytest.raises(SlotError, match=message):
        Forge(**slots)


def test_variables_and_sets_fill_restricted_slots():
    assert Forge(theme=Var(domain=Artifact())).theme.domain == Artifact()
    assert len(Forge(theme=Set(member=(Anvil(), Anvil()))).theme.member) == 2


def test_a_secondary_class_holds_by_the_value_of_an_instance_or_a_class():
    assert Forge(helper_tool=(Barrow(), Anvil(property=(Movable(),)))).helper_tool[0].is_a(MOVABLE)
    assert not Anvil().is_a(MOVABLE)


@pytest.mark.parametrize("cls", [Insert, Thick, Forge])
def test_an_instance_inherits_from_one_exclusive_parent(cls):
    verb, noun = cls(tense=Past()), cls(definiteness=Definite())
    assert (verb.role, noun.role) == (Predicate, Nominal)
    assert verb.is_a(Predicate) and not verb.is_a(Nominal)
    assert noun.is_a(Nominal) and not noun.is_a(Predicate)
    with pytest.raises(SlotError, match="has no slot :definiteness"):
        cls(tense=Past(), definiteness=Definite())
    with pytest.raises(SlotError, match="as .nominal has no slot :tense"):
        cls(role=Nominal, tense=Past())


def test_changing_role_keeps_the_shared_slots():
    noun = Insert(theme=Diskette(), tense=Past()).as_role(Nominal)
    assert noun == Insert(role=Nominal, theme=Diskette()) != Insert(theme=Diskette())
    with pytest.raises(SlotError, match="has no role"):
        Diskette().as_role(Predicate)


def test_multiple_inheritance_and_part_of_remain():
    assert Smithy().is_a(Location) and Smithy().is_a(Artifact)
    assert Anvil.part_of == ("*building",)


def test_pickle_keeps_classes_and_shared_nodes():
    disk = Diskette()
    copy = pickle.loads(pickle.dumps(Insert(theme=disk, goal=disk)))
    assert type(copy) is Insert and copy.theme is copy.goal


def test_mypy_rejects_a_wrong_filler(tmp_path):
    program = tmp_path / "user.py"
    program.write_text(
        "from ontology_data import Beverage, Device, PhysicalAction\n"
        "class Pour(PhysicalAction):\n"
        "    theme: Beverage | None = None\n"
        "Pour(theme=Beverage())\n"
        "Pour(theme=Device())\n"
    )
    done = subprocess.run(
        [sys.executable, "-m", "mypy", "--config-file=", "--follow-imports=silent", str(program)],
        capture_output=True,
        text=True,
        cwd=Path(__file__).parents[3],
    )
    [error] = [line for line in done.stdout.splitlines() if ": error:" in line]
    assert "user.py:5:" in error and '"theme"' in error
