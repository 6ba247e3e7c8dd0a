"""The lexicon compiler, on tiny invented dictionaries and on the built file."""

import gzip
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import pytest

from ontology_data.compiler import Sources, compile_lexicon, ensure_lexicon
from ontology_data.compiler.english import split_verb
from ontology_data.compiler.glosses import clean

BUILT = Path(__file__).parents[3] / "ontology_data" / "lexicon.sqlite"

WORDNET = {
    "lexnames": "05 noun.animal 1\n04 noun.act 1\n19 noun.phenomenon 1\n35 verb.contact 2",
    "data.noun": """\
  1 A licence header.
01 05 n 01 animal 0 000 | a living thing
02 05 n 02 dog 0 domestic_dog 0 001 @ 01 n 0000 | a pet that barks
03 05 n 01 whippet 0 001 @ 02 n 0000 | a small racing dog
04 04 n 01 insertion 0 001 + 01 v 0101 | putting one thing into another
05 19 n 01 rain 0 000 | drops of rain; a day of rain""",
    "data.verb": "01 35 v 01 insert 0 000 01 + 08 00 | put inside",
    "index.sense": """\
animal%1:05:00:: 01 1 3
dog%1:05:00:: 02 1 9
domestic_dog%1:05:00:: 02 1 0
whippet%1:05:00:: 03 1 0
insertion%1:04:00:: 04 1 1
rain%1:19:00:: 05 1 5
insert%2:35:00:: 01 1 4""",
}
NOUN, SURU = "noun (common) (futsuumeishi)", "noun or participle which takes the aux. verb suru"
ENTRIES = [
    ("犬", "いぬ", [NOUN], "dog (Canis familiaris)", "ichi1"),
    ("飼い犬", "かいいぬ", [NOUN], "dog", ""),
    ("挿入", "そうにゅう", [NOUN, SURU], "insertion", "ichi1"),
    ("五月雨", "さみだれ", [NOUN], "(long) rain of early summer", ""),
    ("迄", "まで", ["particle"], "until", "ichi1"),
]
TABLES = {
    "Kanji NEKanji NEKana": "ID, idseq, text",
    "Kana": "ID, idseq, text, nokanji",
    "KJP KJI KNP KNI": "kid, text",
    "Sense NETranslation": "ID, idseq",
    "pos misc field dialect stagk stagr SenseGloss": "sid, text",
    "NETransType NETransGloss": "tid, text",
}
NAMES = [
    ("トム", "Tom", "masc"),
    ("トムアダム", "Tom Adam", "person"),
    ("トムベル", "Tom Bell (1900-1990)", "person"),
    ("ゾルバ", "Zorba", "masc"),
]


def write_jamdict(db: sqlite3.Connection) -> None:
    for tables, columns in TABLES.items():
        for table in tables.split():
            db.execute(f"CREATE TABLE {table} ({columns})")
    for key, (kanji, kana, tags, gloss, priority) in enumerate(ENTRIES, 1):
        db.execute("INSERT INTO Kanji VALUES (?, ?, ?)", (key, key, kanji))
        db.execute("INSERT INTO Kana VALUES (?, ?, ?, 0)", (key, key, kana))
        db.execute("INSERT INTO Sense VALUES (?, ?)", (key, key))
        db.execute("INSERT INTO SenseGloss VALUES (?, ?)", (key, gloss))
        db.executemany("INSERT INTO pos VALUES (?, ?)", [(key, tag) for tag in tags])
        if priority:
            db.execute("INSERT INTO KJP VALUES (?, ?)", (key, priority))
    for key, (kana, gloss, kind) in enumerate(NAMES, 1):
        db.execute("INSERT INTO NEKana VALUES (?, ?, ?)", (key, key, kana))
        db.execute("INSERT INTO NETranslation VALUES (?, ?)", (key, key))
        db.execute("INSERT INTO NETransGloss VALUES (?, ?)", (key, gloss))
        db.execute("INSERT INTO NETransType VALUES (?, ?)", (key, kind))
    db.commit()


@pytest.fixture
def sources(tmp_path: Path) -> Sources:
    empty = ["data.adj", "data.adv", "noun.exc", "verb.exc", "adj.exc", "adv.exc"]
    for name, text in (dict.fromkeys(empty, "") | WORDNET).items():
        (tmp_path / name).write_text(text)
    with closing(sqlite3.connect(tmp_path / "jamdict.db")) as db:
        write_jamdict(db)
    (tmp_path / "plurals.gz").write_bytes(gzip.compress(b"dog,noun,dogs\nrain,noun,rain\n"))
    return Sources(tmp_path, tmp_path / "jamdict.db", tmp_path / "plurals.gz")


@pytest.fixture
def tiny(sources: Sources, tmp_path: Path) -> Iterator[sqlite3.Connection]:
    compile_lexicon(sources, tmp_path / "lexicon.sqlite")
    with closing(sqlite3.connect(tmp_path / "lexicon.sqlite")) as db:
        yield db


@pytest.fixture(scope="module")
def built() -> Iterator[sqlite3.Connection]:
    assert BUILT.exists(), "install the project to compile the lexicon"
    with closing(sqlite3.connect(BUILT)) as db:
        yield db


def translate(db: sqlite3.Connection, word: str) -> tuple[str, str, str] | None:
    """The best concept of the word, with its best word and options in the other language."""
    row: tuple[str, str, str] | None = db.execute(
        """SELECT a.concept, b.word, b.options FROM words a JOIN words b USING (concept)
        WHERE a.language = ? AND a.word = ? AND b.language != a.language
        AND a.read_cost NOT NULL AND b.say_cost NOT NULL
        ORDER BY a.read_cost, b.say_cost, substr(a.options, 1, 1) != substr(b.options, 1, 1)""",
        ("en" if word.isascii() else "ja", word),
    ).fetchone()
    return row


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("dog", ("*dog.n.1", "犬", "n")),
        ("domestic dog", ("*dog.n.1", "犬", "n")),
        ("飼い犬", ("*dog.n.1", "dog", "n")),
        ("insert", ("*insert.v.1", "挿入する", "vt")),
        ("挿入する", ("*insert.v.1", "insert", "vt")),
        ("五月雨", ("*jm.4.1", "rain of early summer", "mass gloss")),
        ("Tom", ("*jmn.1", "トム", "name")),
        ("Zorba", None),
        ("迄", None),
        ("いぬ", None),
        ("rain of early summer", None),
    ],
)
def test_tiny_translations(tiny: sqlite3.Connection, word: str, expected: object) -> None:
    assert translate(tiny, word) == expected


def test_parents(tiny: sqlite3.Connection) -> None:
    parents = dict(tiny.execute("SELECT name, parents FROM concepts"))
    assert parents["*whippet.n.1"] == "*dog.n.1"
    assert parents["*animal.n.1"] == "*animal"
    assert parents["*jm.4.1"] == "*rain.n.1"
    assert parents["*insert.v.1"] == "*physical-action"


def test_compiles_once_and_replaces_a_damaged_file(sources: Sources, tmp_path: Path) -> None:
    target = tmp_path / "lexicon.sqlite"
    assert ensure_lexicon(target, sources)
    first = target.read_bytes()
    assert not ensure_lexicon(target, sources)
    target.write_text("not a database")
    assert ensure_lexicon(target, sources)
    assert target.read_bytes() == first
    assert not list(tmp_path.glob("*.tmp"))


@pytest.mark.parametrize(
    ("gloss", "text"),
    [("dog (Canis (lupus) familiaris)", "dog"), ("as (much) as", "as much as"), ("(note)", "")],
)
def test_clean(gloss: str, text: str) -> None:
    assert clean(gloss) == text


def test_split_verb() -> None:
    assert split_verb("turn on") == ("turn", "on", "")
    assert split_verb("rely on") == ("rely", "", "on")
    assert split_verb("put up with") == ("put", "up", "with")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("koala", "コアラ"),
        ("blackboard", "黒板"),
        ("John", "ジョン"),
        ("田中", "Tanaka"),
        ("五月雨", "early-summer rain"),
        ("抽出する", "extract"),
    ],
)
def test_built_translations(built: sqlite3.Connection, source: str, target: str) -> None:
    found = translate(built, source)
    assert found
    assert found[1] == target


@pytest.mark.parametrize(
    "word", ["he", "are", "go to", "a little", "in use", "x", "は", "について"]
)
def test_built_lexicon_leaves_grammar_alone(built: sqlite3.Connection, word: str) -> None:
    assert translate(built, word) is None


def test_built_hierarchy_ends_in_upper_classes(built: sqlite3.Connection) -> None:
    parents = dict(built.execute("SELECT name, parents FROM concepts"))
    for name in parents:
        assert re.fullmatch(r"\*[a-z0-9][a-z0-9._-]*\.[a-z0-9]+", name)
        above = name
        for _ in range(30):
            above = parents.get(above, above)
        assert re.fullmatch(r"\*[a-z-]+", above), name


@pytest.mark.parametrize("language", ["en", "ja"])
def test_built_coverage(built: sqlite3.Connection, language: str) -> None:
    (count,) = built.execute(
        """SELECT count(DISTINCT word) FROM words a WHERE language = ? AND read_cost NOT NULL
        AND EXISTS (SELECT 1 FROM words b WHERE b.concept = a.concept
                    AND b.language != a.language AND b.say_cost NOT NULL)""",
        (language,),
    ).fetchone()
    assert count >= 50_000
