"""What extracting gives."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

import attrs

from iikae.engine.excerpts.statement import Statement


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
