"""What summarizing and extracting give."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

import attrs

from iikae.reading import NO_FULL_PARSE
from nlcs.concept import Concept
from nlcs.tokens import Span

# Ends a line of plain output that was cut from a sentence with no full parse, or is no sentence.
ROUGH = " [?]"
NOT_REWORDED = "the grammar cannot reword this"


@attrs.frozen(kw_only=True)
class Statement:
    """A part of a sentence's meaning, and its text. `span` is where the source says it."""

    text: str
    concept: Concept = attrs.field(repr=False)
    span: Span
    sentence: str = attrs.field(repr=False)
    doubts: tuple[str, ...] = ()

    @property
    def trusted(self) -> bool:
        """Whether there is nothing to doubt."""
        return not self.doubts

    @property
    def marked(self) -> str:
        """The text, with a mark if it rewrites a sentence with no full parse, or could not be."""
        is_rough = NO_FULL_PARSE in self.doubts or NOT_REWORDED in self.doubts
        rewritten = "".join(self.text.split()) != "".join(self.sentence.split())
        return self.text + ROUGH * (rewritten and is_rough)

    def record(self) -> dict[str, Any]:
        """The statement as `--json` writes it."""
        return {
            "text": self.text,
            "concept": repr(self.concept),
            "span": list(self.span),
            "sentence": self.sentence,
            "trusted": self.trusted,
            "doubts": list(self.doubts),
        }

    def __str__(self) -> str:
        return self.text


@attrs.frozen(kw_only=True)
class Fact(Statement):
    """One claim. `relation` and `arguments` are in the source's words, the subject first.

    `modality` names what keeps it from being plain fact, such as "might", "fail" or
    "conditional". `attribution` is on whose word it stands.
    """

    relation: str
    arguments: tuple[str, ...]
    polarity: Literal["positive", "negative"] = "positive"
    modality: tuple[str, ...] = ()
    attribution: str | None = None

    def record(self) -> dict[str, Any]:
        """The fact as `--json` writes it."""
        return {
            "relation": self.relation,
            "arguments": list(self.arguments),
            "polarity": self.polarity,
            "modality": list(self.modality),
            "attribution": self.attribution,
            **super().record(),
        }


@attrs.frozen
class Facts:
    """The facts of a text, in order. It works like a sequence."""

    source: str = attrs.field(repr=False)
    facts: tuple[Fact, ...] = ()

    @property
    def text(self) -> str:
        """Each fact on a line. A report and what it reports have one text, which stands once."""
        return "\n".join(dict.fromkeys(fact.text for fact in self.facts))

    @property
    def marked(self) -> list[str]:
        """The lines of `text`, each with its mark if it has one."""
        return list({fact.text: fact.marked for fact in self.facts}.values())

    def record(self) -> dict[str, Any]:
        """The facts as `--json` writes them."""
        return {"source": self.source, "facts": [fact.record() for fact in self.facts]}

    def __iter__(self) -> Iterator[Fact]:
        return iter(self.facts)

    def __len__(self) -> int:
        return len(self.facts)

    def __getitem__(self, position: int) -> Fact:
        return self.facts[position]


@attrs.frozen
class Summary:
    """A summary and its sentences. Both are empty where nothing is important."""

    source: str = attrs.field(repr=False)
    text: str = ""
    sentences: tuple[Statement, ...] = attrs.field(default=(), repr=False)

    @property
    def marked(self) -> str:
        """The text, with a mark if any of it rewrites a sentence that has no full parse."""
        return self.text + ROUGH * any(each.marked != each.text for each in self.sentences)

    @property
    def doubts(self) -> tuple[str, ...]:
        """What there is to doubt in any sentence."""
        return tuple(dict.fromkeys(doubt for each in self.sentences for doubt in each.doubts))

    @property
    def trusted(self) -> bool:
        """Whether there is nothing to doubt."""
        return not self.doubts

    def record(self) -> dict[str, Any]:
        """The summary as `--json` writes it."""
        return {
            "source": self.source,
            "text": self.text,
            "sentences": [each.record() for each in self.sentences],
            "trusted": self.trusted,
            "doubts": list(self.doubts),
        }

    def __str__(self) -> str:
        return self.text
