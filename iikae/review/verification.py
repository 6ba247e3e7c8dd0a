"""Check anyone's translation against its source."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any, NamedTuple

import attrs

from iikae.engine.comparing import Comparer
from iikae.engine.pipeline import MAX_SENTENCE_LENGTH, Pipeline
from iikae.engine.sentences import detect_language
from iikae.project.bitexts import Bitext, Languages, Unit
from nlcs.errors import InputError
from ontology_data.languages.spec import source_spec, sources
from paraphrase.comparison import LENIENT, STRICT, Comparison, Difference

# Units are read this many at a time, which bounds the memory of a long file.
_BLOCK = 200


class Fault(NamedTuple):
    """A serious difference in a unit of a file."""

    file: str
    unit: Unit
    difference: Difference

    def record(self) -> dict[str, Any]:
        """The finding as `--json` writes it. Spans count within `source` and `translation`."""
        fields = attrs.asdict(self.difference)
        del fields["serious"]
        return {"file": self.file, **self.unit._asdict(), "message": str(self.difference), **fields}

    def __str__(self) -> str:
        message = " ".join(str(self.difference).split())
        return f"{self.file}:{self.unit.line}: {self.difference.kind} {message}"


class Verifier:
    """Compares translations with their sources, in any languages that can be read."""

    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self._comparers: dict[tuple[str, str], Comparer] = {}

    def verify(
        self, source: str, translation: str, languages: Languages, strict: bool
    ) -> Comparison:
        """The comparison of two texts. A language that is not given is detected."""
        _check_length(source, translation)
        found = (
            languages[0] or detect_language(source),
            languages[1] or detect_language(translation),
        )
        pair = _readable(found, is_given=bool(languages[1]))
        return self._compare([source], [translation], pair, strict)[0]

    def faults(self, bitext: Bitext, strict: bool) -> Iterator[Fault]:
        """The serious differences of a file, in its order."""
        name, units = bitext.name, bitext.units
        if not units:
            return
        try:
            pair = _readable(bitext.languages, is_given=True)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
        if pair[0] == pair[1]:
            raise InputError(f"{name}: both sides are in {pair[0]}; name them with --from and --to")
        for unit in units:
            _check_length(unit.source, unit.translation, f"{name}:{unit.line}: ")
        for start in range(0, len(units), _BLOCK):
            block = units[start : start + _BLOCK]
            texts, translations = [u.source for u in block], [u.translation for u in block]
            comparisons = self._compare(texts, translations, pair, strict)
            for unit, comparison in zip(block, comparisons, strict=True):
                yield from (Fault(name, unit, each) for each in comparison.serious)

    def _compare(
        self, texts: list[str], translations: list[str], pair: tuple[str, str], strict: bool
    ) -> list[Comparison]:
        if pair not in self._comparers:
            self._comparers[pair] = Comparer(self.pipeline, *pair)
        olds, news = self.pipeline.read(texts, pair[0]), self.pipeline.read(translations, pair[1])
        return [
            self._comparers[pair].compare(old, new, tolerance=STRICT if strict else LENIENT)
            for old, new in zip(olds, news, strict=True)
        ]


@functools.lru_cache(1)
def verifier_for(pipeline: Pipeline) -> Verifier:
    """The verifier of a pipeline. The last is kept, with the words that it has looked up."""
    return Verifier(pipeline)


def _readable(languages: Languages, is_given: bool) -> tuple[str, str]:
    """The languages to read in. A copy of the source is a translation that was never made."""
    source, to = (code and source_spec(code).code for code in languages)
    known = list(sources())
    source = source or next(code for code in known if code != to)
    if not to or (to == source and not is_given):
        to = next((code for code in known if code != source), source)
    return source, to


def _check_length(source: str, translation: str, where: str = "") -> None:
    length = max(len(source), len(translation))
    if length > MAX_SENTENCE_LENGTH:
        raise InputError(
            f"{where}a text has {length} characters; the limit is {MAX_SENTENCE_LENGTH}"
        )
