"""Our own model: one small Transformer that translates a pair of languages both ways."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import ontology_data
from iikae.engine.rewriting import notation, runtime
from iikae.engine.rewriting.placeholders import hidden, revealed
from iikae.engine.rewriting.request import Candidate, Request
from nlcs.syntax.tokens import Span
from ontology_data.languages.literals import fold
from ontology_data.languages.spec import language_spec

FOLDER = Path(ontology_data.__file__).with_name("rewriters")
PIECES = "pieces.model"
_BEAM = 4
_MOST_PIECES = 90
_REGISTERS = ("prose", "interface", "everyday")
_SUGGESTION = re.compile(
    f"{notation.TERM_START}(.*?){notation.TERM_MIDDLE}(.*?){notation.TERM_END}"
)


class Surprise(NamedTuple):
    """The negative logarithm of the chance of a piece of a text, and where the piece is."""

    size: float
    span: Span


class Verdict(NamedTuple):
    """How surprising a translation is after its source, and the source after the translation."""

    forward: list[Surprise]
    backward: list[Surprise]


@functools.cache
def shipped_model(source: str, to: str) -> ShippedModel | None:
    """The model of a pair of languages, if there is one."""
    folder = FOLDER / "-".join(sorted((source, to)))
    return ShippedModel(folder) if folder.is_dir() else None


class ShippedModel:
    """Implements `Proposer`, and judges any wording."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def propose(self, request: Request, with_draft: bool = True) -> list[Candidate]:
        """Translations, ranked by how likely they are, and how likely the source is after them."""
        source = self._source(request)
        if len(source) > _MOST_PIECES:
            return []
        given = source
        if with_draft:
            draft = self._pieces(request.draft, request, 1)
            given = [*source, *self._encode(notation.DRAFT), *draft]
        model = runtime.translator(self._folder)
        (found,) = model.translate_batch(
            [given],
            beam_size=_BEAM,
            num_hypotheses=_BEAM,
            max_decoding_length=2 * len(source) + 8,
            return_scores=True,
            disable_unk=True,
        )
        tags, own = _tags_back(request), self._pieces(request.source, request, 0)
        backs = model.score_batch(
            [[*tags, *each] for each in found.hypotheses], [own] * len(found.hypotheses)
        )
        return sorted(
            Candidate(-mean * len(pieces) - sum(back.log_probs), self._text(pieces, request))
            for pieces, mean, back in zip(found.hypotheses, found.scores, backs, strict=True)
        )

    def judge(self, request: Request, text: str) -> Verdict | None:
        """What the model makes of a translation without the draft, unless it is too long."""
        source, own = self._source(request), self._pieces(request.source, request, 0)
        written = self._pieces(text, request, 1)
        if max(len(source), len(written)) > _MOST_PIECES:
            return None
        forward, backward = runtime.translator(self._folder).score_batch(
            [source, [*_tags_back(request), *written]], [written, own]
        )
        return Verdict(
            _surprises(written, forward.log_probs, text, request),
            _surprises(own, backward.log_probs, request.source, request),
        )

    def _source(self, request: Request) -> list[str]:
        text = request.source
        for (start, end), words in sorted(request.suggestions, reverse=True):
            term = notation.suggestion(text[start:end], words)
            text = f"{text[:start]} {term}{text[end:]}"
        spelled = _spelled(text, request, 0)
        # A language without spaces has none around these signs either, but for the one before.
        spelled = _SUGGESTION.sub(
            lambda m: " " + notation.suggestion(m[1].strip(), m[2].strip()), spelled
        )
        tags = f"to-{request.languages[1]}", *request.tags
        return [*(f"<{tag}>" for tag in tags), *self._encode(" ".join(spelled.split()))]

    def _pieces(self, text: str, request: Request, side: int) -> list[str]:
        return self._encode(_spelled(text, request, side))

    def _encode(self, spelled: str) -> list[str]:
        return list(runtime.tokenizer(self._folder / PIECES).encode(spelled, out_type=str))

    def _text(self, pieces: Sequence[str], request: Request) -> str:
        spelled = runtime.tokenizer(self._folder / PIECES).decode_pieces(list(pieces))
        return revealed(notation.unspell(spelled, _is_spaced(request, 1)), request.placeholders)


def _is_spaced(request: Request, side: int) -> bool:
    return bool(language_spec(request.languages[side]).separator)


def _spelled(text: str, request: Request, side: int) -> str:
    return notation.spell(hidden(text, request.placeholders), _is_spaced(request, side))


def _tags_back(request: Request) -> list[str]:
    code = request.languages[0]
    spec = language_spec(code)
    style = spec.style_of(request.source) or next(iter(spec.styles), None)
    tags = f"to-{code}", *(tag for tag in request.tags if tag in _REGISTERS), style
    return [f"<{tag}>" for tag in tags if tag]


def _lowered(text: str) -> str:
    """One character for one, so that offsets hold."""
    return "".join(each.lower()[0] for each in fold(text))


def _surprises(
    pieces: Sequence[str], chances: Sequence[float], text: str, request: Request
) -> list[Surprise]:
    """Each piece at the next place that spells it. The end of the text is one more."""
    folded, position, found = _lowered(text), 0, []
    for piece, chance in zip((*pieces, ""), chances, strict=True):
        letters = _lowered(revealed(piece.lstrip("▁"), request.placeholders))
        start = folded.find(letters, position, position + len(letters) + 8)
        span = (start, start + len(letters)) if start >= 0 else (position, position)
        found.append(Surprise(-chance, span))
        position = span[1]
    return found
