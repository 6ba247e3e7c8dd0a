"""The common English words, for decisions that come before or after the lexicon is asked."""

import functools
import re
from pathlib import Path

from nlcs.syntax.spellings import SortedLines
from ontology_data.languages.english.morphology import inflection
from ontology_data.layers.snapshots import snapshot
from ontology_data.layers.tables import rows

CORE, OTHER = "core", "other"
_LEXICON = Path(__file__).resolve().parent.parent / "lexicon"


@functools.cache
def word_list() -> SortedLines:
    """Lines of a word, a tab, and whether the core lexicon has it or only LemmInflect."""
    tables = sorted(_LEXICON.rglob("*.tsv"))
    sources = [*tables, inflection.table_path(), Path(__file__)]
    return SortedLines(snapshot("en-words", sources, lambda: _listed(tables)))


def is_word(text: str) -> bool:
    """Whether a text in small letters is a common word, or a form of one."""
    lemmas = (text, *(lemma for lemma, _ in inflection.analyses(text)))
    return any(word_list().rest(f"{each}\t") for each in (*lemmas, *inflection.adjectives(text)))


def _listed(tables: list[Path]) -> bytes:
    import gzip

    lines = gzip.decompress(inflection.table_path().read_bytes()).decode().splitlines()
    words = {line.partition(",")[0]: OTHER for line in lines}
    words |= {word: CORE for fields, _, _ in rows(tables) for word in fields[1].split(" ")}
    kept = (f"{word}\t{rank}\n" for word, rank in words.items() if re.fullmatch("[a-z]+", word))
    return "".join(sorted(kept)).encode()
