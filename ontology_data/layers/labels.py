"""Customary labels of programs, such as "Save As": terms that only a whole string matches."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from pathlib import Path

from mapping_rules.rules import LexicalRule
from ontology_data.layers.tables import WordTables, rows

CONCEPTS = Path(__file__).resolve().parent / "labels"
# Within the folder of a language.
WORDS = Path("labels")
LEARNED_WORDS = Path("learned") / "labels"
FIRST_WORDS = Path("learned") / "first-words.txt"
# The parent of a label that is known to be a command or a thing, and of one that may be either.
PARENTS = {"command": "*command-label", "thing": "*thing-label"}
ANY_PARENT = "*interface-label"
_MARK = "@label "


def key(words: Sequence[str]) -> str:
    """What to look a whole string up by. No run of words within a sentence is spelled so."""
    return _MARK + _folded("".join(words))


def _folded(text: str) -> str:
    return text.lower().replace(" ", "")


class LabelWords(WordTables):
    """One language's labels, which are read only by their `key`."""

    def by_word(self, word: str) -> list[LexicalRule]:
        if not word.startswith(_MARK):
            return []
        return super().by_word(self._by_key.get(word.removeprefix(_MARK), ""))

    def continues(self, text: str) -> bool:
        return False

    @functools.cached_property
    def _by_key(self) -> dict[str, str]:
        return {_folded(word): word for word in self._words.numbers}


def is_core(rule: LexicalRule) -> bool:
    """Whether a label is one of our own. A learned one may be right for a few products only."""
    return Path(rule.origin.file).parent.parts[-len(LEARNED_WORDS.parts) :] != LEARNED_WORDS.parts


def opens_command(language_folder: Path, word: str) -> bool | None:
    """Whether a label that starts with a word is mostly a command, or None if that is not known."""
    use = _first_words(language_folder / FIRST_WORDS).get(word.lower())
    return None if use is None else use == "command"


@functools.cache
def _first_words(path: Path) -> dict[str, str]:
    return {fields[0]: fields[1] for fields, _, _ in rows([path] if path.exists() else [])}
