"""What a language's folder provides. A new language needs a new folder and nothing else."""

from __future__ import annotations

import functools
import importlib
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from mapping_rules.reader import Citation
from nlcs.concepts.ontology import Ontology
from nlcs.errors import InputError
from nlcs.syntax.dependencies import Node
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.grammar import Grammar
from nlcs.syntax.grammar_reader import read_grammar
from nlcs.syntax.morphology import Morphology
from ontology_data.languages.terms import TermForms
from ontology_data.languages.usage import Usage
from ontology_data.layers.snapshots import INSTALLED, snapshot
from paraphrase.search import Inference

if TYPE_CHECKING:
    from ontology_data.layers.preferences import SentenceRanking

# Every language has the same grammar files. Generation tries rules in this order.
GRAMMAR_FILES = (
    "words", "utterance", "question", "sentence", "subordinate", "relative",
    "verb", "adjective", "noun", "coordination", "robustness",
)  # fmt: skip


@attrs.frozen(eq=False, slots=False)
class LanguageSpec:
    """A language. `keyword` starts its mapping rules, and `script` matches its own letters.

    `prose` matches what only its running text has, and no name or term quoted from it.
    `sentence_end` matches the gap between two sentences, and `separator` is written there.
    `negation` matches a plain negation, and `implied_negation` a word that may translate one.
    `plural_forms` are gettext's: how many there are, and the formula that picks one.
    """

    code: str
    folder: Path
    keyword: str
    script: re.Pattern[str]
    letter_weight: float
    prose: re.Pattern[str]
    sentence_end: re.Pattern[str]
    separator: str
    negation: re.Pattern[str]
    implied_negation: re.Pattern[str]
    morphology: Morphology
    citation: Citation
    inference: Callable[[Ontology, SentenceRanking], Inference]
    usage: Usage
    styles: Mapping[str, Mapping[str, str]]
    plural_forms: tuple[int, str]
    terms: TermForms
    # Makes a rough structure of the guide's tree, for a sentence that has no full parse.
    sketch: Callable[[Node, Grammar], FeatureStructure] | None = None
    tables: tuple[Callable[[], object], ...] = ()

    @property
    def weights(self) -> Path:
        """The folder of the language's trained weights."""
        return self.folder / "learned" / "weights"

    @functools.cached_property
    def grammar(self) -> Grammar:
        """The one grammar that both parses and generates the language."""
        paths = [self.folder / "grammar" / f"{name}.patr" for name in GRAMMAR_FILES]
        readers = [
            INSTALLED / "nlcs" / "syntax" / name for name in ("grammar.py", "grammar_reader.py")
        ]
        return snapshot(
            f"{self.code}-grammar", [*paths, *readers], lambda: read_grammar(paths, INSTALLED)
        )

    def load(self) -> tuple[object, ...]:
        """Everything that the language parses from files at start-up."""
        return self.grammar, *(table() for table in self.tables)


@functools.cache
def languages() -> Mapping[str, LanguageSpec]:
    """Every language that has a folder, by its code."""
    folders = sorted(path.parent.name for path in Path(__file__).parent.glob("*/grammar"))
    specs = (importlib.import_module(f"{__package__}.{name}.spec").SPEC for name in folders)
    return {spec.code: spec for spec in specs}


def language_spec(code: str) -> LanguageSpec:
    """A language by its code."""
    if code not in languages():
        raise InputError(f"unknown language {code!r}; use {' or '.join(languages())}")
    return languages()[code]
