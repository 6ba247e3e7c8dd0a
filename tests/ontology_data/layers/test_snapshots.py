import pickle

import pytest

from ontology_data.layers import snapshots
from ontology_data.layers.knowledge import base_knowledge


@pytest.fixture
def source(tmp_path, monkeypatch):
    """A file whose snapshot says "stored"."""
    path, made = tmp_path / "rules.txt", {}
    path.write_text("one")
    monkeypatch.setattr(snapshots, "_FOLDER", tmp_path)
    with monkeypatch.context() as building:
        building.setattr(snapshots, "_made", made)
        snapshots.snapshot("rules", [path], lambda: "stored")
    (tmp_path / "rules.bin").write_bytes(made["rules"])
    return path


def load(*sources):
    return snapshots.snapshot("rules", sources, lambda: "parsed")


def test_a_snapshot_holds_until_its_source_is_edited(source):
    assert load(source) == "stored"
    source.write_text("two")
    assert load(source) == "parsed"


def test_a_new_or_a_missing_source_is_noticed(source):
    assert load(source, source) == load() == "parsed"


@pytest.mark.parametrize("damage", [lambda data: data[:-9], lambda data: b"", bytes.swapcase])
def test_a_damaged_snapshot_is_passed_over(source, damage):
    stored = source.with_suffix(".bin")
    stored.write_bytes(damage(stored.read_bytes()))
    assert load(source) == "parsed"


def test_rules_survive_being_stored():
    rules = base_knowledge().rules["en"].extended()
    loaded = pickle.loads(pickle.dumps(rules))
    assert repr(loaded.structural) == repr(rules.structural)
    assert loaded.classes["vt"].features == rules.classes["vt"].features
    assert loaded.lower_layers == []
