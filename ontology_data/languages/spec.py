"""What a language's folder provides. A new language needs a new folder and nothing else."""

from __future__ import annotations

import functools
import importlib
import re
from collections.abc import Callable, Mapping
from pathlib import Path

import attrs

from mapping_rules.reader import Citation
from nlcs.concepts.ontology import Ontology
from nlcs.errors import InputError
from nlcs.syntax.dependencies import Node
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.grammar import Grammar
from nlcs.syntax.grammar_reader import read_grammar
from nlcs.syntax.morphology import Morphology, Speller
from ontology_data.languages.stems import Stems
from ontology_data.languages.terms import TermForms
from ontology_data.languages.usage import Usage
from ontology_data.layers.preferences import SentenceRanking
from ontology_data.layers.snapshots import INSTALLED, snapshot
from paraphrase.search import Inference

_FOLDER = Path(__file__).resolve().parent
# Every language names its grammar files alike. Generation tries rules in this order.
GRAMMAR_FILES = (
    "words", "utterance", "question", "sentence", "subordinate", "relative",
    "verb", "adjective", "noun", "coordination", "robustness",
)  # fmt: skip


# Makes the inference for one sentence. The flag tells that its gaps are meant, and are to stay.
InferenceMaker = Callable[[Ontology, SentenceRanking, bool], Inference]


@attrs.frozen(eq=False, slots=False, kw_only=True)
class LanguageSpec:
    """A language that can be written. `keyword` starts its mapping rules.

    `separator` stands between two sentences.
    `negation` matches a plain negation, and `implied_negation` a word that may translate one.
    `plural_forms` are gettext's: how many there are, and the formula that picks one.
    `normalization` names the files of shared paraphrase rules that suit the language.
    """

    code: str
    folder: Path
    keyword: str
    separator: str
    negation: re.Pattern[str]
    implied_negation: re.Pattern[str]
    morphology: Speller
    citation: Citation
    plural_forms: tuple[int, str]
    terms: TermForms
    inference: InferenceMaker | None = None
    normalization: tuple[str, ...] = ()
    styles: Mapping[str, Mapping[str, str]] = attrs.Factory(dict)
    # What shows that a text is in a style. The first that matches counts.
    style_marks: Mapping[str, re.Pattern[str]] = attrs.Factory(dict)
    tables: tuple[Callable[[], object], ...] = ()

    def style_of(self, text: str) -> str | None:
        """The style that a text is in, or None if it would be the same in any."""
        return next((name for name, mark in self.style_marks.items() if mark.search(text)), None)

    @property
    def paraphrase_files(self) -> list[Path]:
        """The files of the rules that apply when this language is written."""
        shared = [_FOLDER / "normalization" / f"{name}.nlcs" for name in self.normalization]
        return [*shared, *self.folder.glob("paraphrase/*.nlcs")]

    @property
    def weights(self) -> Path:
        """The folder of the language's trained weights."""
        return self.folder / "learned" / "weights"

    @functools.cached_property
    def grammar(self) -> Grammar:
        """The one grammar that both parses and generates the language."""
        paths = [self.folder / "grammar" / f"{name}.patr" for name in GRAMMAR_FILES]
        paths = [path for path in paths if path.exists()]
        included = sorted(self.folder.glob("lexicon/*.lex"))
        readers = [
            INSTALLED / "nlcs" / "syntax" / name for name in ("grammar.py", "grammar_reader.py")
        ]
        return snapshot(
            f"{self.code}-grammar",
            [*paths, *included, *readers],
            lambda: read_grammar(paths, INSTALLED),
        )

    def load(self) -> tuple[object, ...]:
        """Everything that the language parses from files at start-up."""
        return self.grammar, *(table() for table in self.tables)


@attrs.frozen(eq=False, slots=False, kw_only=True)
class SourceSpec(LanguageSpec):
    """A language that can be read as well. `script` matches its own letters.

    `prose` matches what only its running text has, and no name or term quoted from it.
    `sentence_end` matches the gap between two sentences.
    A `pro_drop` language leaves out subjects and objects that the reader can infer.
    """

    morphology: Morphology
    script: re.Pattern[str]
    letter_weight: float
    prose: re.Pattern[str]
    sentence_end: re.Pattern[str]
    pro_drop: bool
    usage: Usage
    # Without them, a comparison knows a word only as it is spelled and as it was read.
    stems: Stems | None = None
    # Tells a sentence of a language with the same script, where unknown words would not.
    is_neighbour: Callable[[str], bool] = lambda sentence: False
    # Makes a rough structure of the guide's tree, for a sentence that has no full parse.
    sketch: Callable[[Node, Grammar], FeatureStructure] | None = None


@functools.cache
def languages() -> Mapping[str, LanguageSpec]:
    """Every language that has a folder, by its code. Those that can be read come first."""
    folders = sorted(path.parent.name for path in _FOLDER.glob("*/spec.py"))
    specs = [importlib.import_module(f"{__package__}.{name}.spec").SPEC for name in folders]
    specs.sort(key=lambda spec: not isinstance(spec, SourceSpec))
    return {spec.code: spec for spec in specs}


@functools.cache
def sources() -> Mapping[str, SourceSpec]:
    """The languages that can be read, by their codes."""
    return {code: spec for code, spec in languages().items() if isinstance(spec, SourceSpec)}


def language_spec(code: str) -> LanguageSpec:
    """A language to write, by its code."""
    if code not in languages():
        raise InputError(f"unknown language {code!r}; use {' or '.join(languages())}")
    return languages()[code]


def source_spec(code: str) -> SourceSpec:
    """A language to read, by its code."""
    if code not in sources():
        fault = (
            f"{code} is only written, not read"
            if code in languages()
            else f"unknown language {code!r}"
        )
        raise InputError(f"{fault}; use {' or '.join(sources())}")
    return sources()[code]
