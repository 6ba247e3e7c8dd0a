"""The rows of our own lexicon fit the ontology and each other."""

from collections import Counter, defaultdict
from pathlib import Path

import pytest

import ontology_data
from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.concepts.ontology import Ontology
from nlcs.errors import NotationError
from ontology_data import upper
from ontology_data.languages.spec import language_spec, languages
from ontology_data.layers.knowledge import base_knowledge, base_ontology
from ontology_data.layers.tables import SENSE_RANK, WORD_RANK, WordTables, rows

CONCEPT_ROWS = list(rows(sorted(Path(ontology_data.__file__).parent.glob("concepts/*/*.tsv"))))
# The grammar and the value rules say these, so they need no word.
GRAMMATICAL = ("grammar",)


@pytest.fixture(scope="module")
def ontology() -> Ontology:
    return base_ontology()


@pytest.fixture(scope="module", params=sorted(languages()))
def code(request: pytest.FixtureRequest) -> str:
    return str(request.param)


@pytest.fixture(scope="module")
def words(code: str) -> list[LexicalRule]:
    reader = RowReader(base_knowledge().rules[code])
    return list(WordTables(language_spec(code).folder / "lexicon", reader))


def test_no_concept_is_defined_twice() -> None:
    counts = Counter(fields[0] for fields, _, _ in CONCEPT_ROWS)
    assert [name for name, count in counts.items() if count > 1] == []


def test_no_row_shadows_an_upper_class(ontology: Ontology) -> None:
    names = (fields[0] for fields, _, _ in CONCEPT_ROWS)
    assert [name for name in names if ontology[name].__module__.startswith(upper.__name__)] == []


def test_restrictions_narrow_inherited_slots_to_known_classes(ontology: Ontology) -> None:
    for (name, parents, *restrictions), _, _ in CONCEPT_ROWS:
        inherited = {
            slot for parent in parents.split(",") for slot in ontology[parent].kind_for().slots
        }
        for item in " ".join(restrictions).split():
            slot, classes = item[1:].split("=")
            assert slot in inherited, name
            assert all(each in ontology for each in classes.split(",")), name


def test_rows_name_known_concepts(ontology: Ontology, words: list[LexicalRule]) -> None:
    unknown = [
        (name, rule.origin)
        for rule in words
        for name in (rule.concept, *(each for link in rule.maps for each in link.prefer))
        if name not in ontology
    ]
    assert unknown == []


def test_rows_map_only_slots_of_their_concept(
    ontology: Ontology, code: str, words: list[LexicalRule]
) -> None:
    rules = base_knowledge().rules[code]
    faults = []
    for rule in words:
        role = rules.role(rule)
        kind = ontology[rule.concept].kind_for(ontology[role] if role else None)
        mapped = {link.slot for link in rule.maps if link.slot}
        faults += [(rule.concept, rule.word, slot) for slot in mapped - set(kind.slots)]
    assert faults == []


def test_no_row_is_repeated(code: str) -> None:
    tables = sorted((language_spec(code).folder / "lexicon").rglob("*.tsv"))
    counts = Counter(tuple(fields[:WORD_RANK]) for fields, _, _ in rows(tables))
    assert [row for row, count in counts.items() if count > 1] == []


def test_every_concept_can_be_said(words: list[LexicalRule]) -> None:
    sayable = {rule.concept for rule in words if rule.say_cost is not None}
    names = (fields[0] for fields, path, _ in CONCEPT_ROWS if path.stem not in GRAMMATICAL)
    assert [name for name in names if name not in sayable] == []


@pytest.mark.parametrize(("key", "column"), [(0, WORD_RANK), (1, SENSE_RANK)])
def test_no_order_of_preference_depends_on_file_names(code, key, column):
    """`python -m training.file_lexicon` numbers the rows that tie."""
    files = defaultdict(set)
    for fields, path, _ in rows((language_spec(code).folder / "lexicon").rglob("*.tsv")):
        files[fields[key], *fields[column : column + 1]].add(path)
    assert [tie for tie, paths in files.items() if len(paths) > 1] == []


def word_tables(folder, **texts):
    for name, text in texts.items():
        (folder / f"{name}.tsv").write_text(text, encoding="utf-8")
    return WordTables(folder, RowReader(base_knowledge().rules["en"]))


def test_ranks_and_not_files_order_words_and_senses(tmp_path):
    tables = word_tables(
        tmp_path,
        a="*buy\tacquire\tvt\n*buy\tget\tvt\t2\t2\n",
        b="*buy\tbuy\tvt\t1\t1\n*get\tget\tvt\t1\t1\n",
    )
    first, *others = tables.by_concept("*buy")
    assert [rule.word for rule in (first, *others)] == ["buy", "get", "acquire"]
    assert all(first.say_cost < rule.say_cost for rule in others)
    assert [rule.concept for rule in tables.by_word("get")] == ["*get", "*buy"]


def test_a_bad_rank_names_its_row(tmp_path):
    with pytest.raises(NotationError, match=r"a\.tsv:1.*first is no rank"):
        word_tables(tmp_path, a="*buy\tbuy\tvt\tfirst\n")
