import pytest

from nlcs.concepts.forms import read_forms
from ontology_data.layers import rule_cache

TEXT = '(emap *a <=l=> "b c" ((CAT n)))\n' * (rule_cache.SMALLEST_CACHED // 30)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return tmp_path / "iikae"


def test_a_second_load_parses_nothing_and_keeps_the_places(folder, monkeypatch):
    first = rule_cache.cached_forms(TEXT, "own.nlcs")
    monkeypatch.setattr(rule_cache, "read_forms", None)
    second = rule_cache.cached_forms(TEXT, "own.nlcs")
    assert second == first
    assert (second[9][3].origin, second[9][3].quoted) == (("own.nlcs", 10, 16), True)


def test_an_edit_is_noticed(folder):
    rule_cache.cached_forms(TEXT, "own.nlcs")
    assert rule_cache.cached_forms(TEXT.replace("b c", "d e"), "own.nlcs")[0][3] == "d e"
    assert len(list(folder.iterdir())) == 1


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:50] + b"x" + data[51:]]
)
def test_a_damaged_entry_is_replaced(folder, damage):
    rule_cache.cached_forms(TEXT, "own.nlcs")
    [entry] = folder.iterdir()
    whole = entry.read_bytes()
    entry.write_bytes(damage(whole))
    assert rule_cache.cached_forms(TEXT, "own.nlcs") == read_forms(TEXT)
    assert entry.read_bytes() == whole


def test_no_place_to_write_is_no_error(folder):
    folder.write_text("a file where the folder would be")
    assert rule_cache.cached_forms(TEXT, "own.nlcs") == read_forms(TEXT)
