"""Write a lesson as a rule file, for a person to read and for `--rules` to load."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator

from iikae.project.learning.learner import Lesson
from iikae.project.learning.terms import Term
from ontology_data.languages.spec import language_spec
from ontology_data.layers.counts import Counts
from ontology_data.layers.rule_files import FORMAT_VERSION

# A proposal yields to a rule that someone wrote for the same word.
_PROPOSAL_COST = 0.1
_HEADER = f"""\
; Written by `iikae learn`. Load it with --rules.
(format {FORMAT_VERSION})

; Proposed terms, the commonest first. Delete any that is wrong.
; A word with (read never) is only written: the term serves in the other direction.
; One with (say never) is only read, as a concept that the lexicon has.
"""
_COUNTS = "\n; Preferences. Each row is a key, then each outcome with how often it was seen."
_COUNTS += (
    "\n; In a table of odds, each word of a context has the percentage that it scales them to."
)
_MARKER = re.compile(r"(:\w+)=(\S+)")
_SYMBOL = re.compile(r'[^\s()";]+')


def rule_file(lesson: Lesson) -> str:
    """The text of the file."""
    lines = [_HEADER, *(line for term in lesson.terms for line in _term(term)), _COUNTS]
    for code, counts in lesson.counts.items():
        lines += _tables(language_spec(code).keyword, counts)
    return "\n".join(lines) + "\n"


def _term(term: Term) -> Iterator[str]:
    defined = f"(defconcept {term.name} (is-a (value {term.parent})))  " if term.parent else ""
    yield f"{defined}; in {term.pairs} segments"
    for code, word in term.words.items():
        frame = _MARKER.sub(r"(\1 =syn (PPADJUNCT ((PREP \2))))", word.word_class)
        costs = f"(read {_PROPOSAL_COST if word.read else 'never'})"
        costs += "" if term.parent else " (say never)"
        rule = f"{term.name} <=l=> {_quoted(word.spelling)} {frame} {costs}"
        yield f"({language_spec(code).keyword} {rule})"
    yield ""


def _tables(keyword: str, counts: Counts) -> Iterator[str]:
    for table in sorted(counts.tables):
        rows = [
            f"  ({_quoted(key)} {' '.join(f'{_word(outcome)} {n}' for outcome, n in row)})"
            for key, row in counts.rounded(table)
        ]
        if rows:
            yield "\n".join([f"\n({keyword}-counts {table}", *rows]) + ")"


def _word(text: str) -> str:
    return text if _SYMBOL.fullmatch(text) else _quoted(text)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
