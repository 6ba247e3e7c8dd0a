"""Read English or Japanese into typed concepts, and write them out in either language."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from iikae.facts.results import Fact, Facts
    from iikae.formats.translation import TranslatedFile
    from iikae.results import Loss, Translation
    from iikae.review.asking.answers import Answer, Question
    from iikae.review.checking.findings import Finding
    from iikae.summaries.results import Summary
    from iikae.translator import Translator
    from nlcs.errors import IikaeError, InputError, ParaphraseError
    from paraphrase.comparison import Comparison, Difference

__version__ = "0.1.0"

__all__ = [
    "Answer",
    "Comparison",
    "Difference",
    "Fact",
    "Facts",
    "Finding",
    "IikaeError",
    "InputError",
    "Loss",
    "ParaphraseError",
    "Question",
    "Summary",
    "TranslatedFile",
    "Translation",
    "Translator",
    "translate",
]

# The engine loads on first use, so that `iikae --help` does not wait for it.
_HOMES = {
    "Answer": "iikae.review.asking.answers",
    "Comparison": "paraphrase.comparison",
    "Difference": "paraphrase.comparison",
    "Finding": "iikae.review.checking.findings",
    "Fact": "iikae.facts.results",
    "Facts": "iikae.facts.results",
    "IikaeError": "nlcs.errors",
    "InputError": "nlcs.errors",
    "Loss": "iikae.results",
    "ParaphraseError": "nlcs.errors",
    "Question": "iikae.review.asking.answers",
    "Summary": "iikae.summaries.results",
    "TranslatedFile": "iikae.formats.translation",
    "Translation": "iikae.results",
    "Translator": "iikae.translator",
}


def translate(text: str, to: str, source: str | None = None) -> Translation:
    """Translate with the built-in knowledge. The source language is detected unless given.

    >>> translate("Do not open the file.", to="ja").text
    'ファイルを開かないでください。'
    """
    from iikae.translator import Translator

    return Translator().translate(text, to, source)


if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'iikae' has no attribute {name!r}")
        return getattr(importlib.import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return list(__all__)
