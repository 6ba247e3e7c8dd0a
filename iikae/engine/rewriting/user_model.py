"""A user's own CTranslate2 model as a source of proposals: OPUS-MT, NLLB or T5."""

from __future__ import annotations

import json
import re
from pathlib import Path

from iikae.engine.rewriting import runtime
from iikae.engine.rewriting.notation import PLACEHOLDER
from iikae.engine.rewriting.placeholders import hidden, revealed
from iikae.engine.rewriting.request import Candidate, Request
from nlcs.errors import InputError

# The family of a model shows in the name of its tokenizer's file.
_OPUS, _NLLB, _T5 = "source.spm", "sentencepiece.bpe.model", "spiece.model"
_OPUS_TARGET = "target.spm"
# What the families call each language.
_NAMES = {
    "en": ("eng_Latn", "English"),
    "ja": ("jpn_Jpan", "Japanese"),
    "fr": ("fra_Latn", "French"),
    "de": ("deu_Latn", "German"),
}
_BEAM, _END = 4, "</s>"
# These models know no placeholders, but they copy what looks like a part number.
_STAND_IN = re.compile("(?<![A-Za-z0-9])XQ([0-9A-Z])")


class UserModel:
    """Implements `Proposer`. It sees the source alone."""

    def __init__(self, folder: Path) -> None:
        if not (folder / "model.bin").is_file():
            raise InputError(f"{folder}: no model.bin; a rewriter is a CTranslate2 model's folder")
        family = next((name for name in (_OPUS, _NLLB, _T5) if (folder / name).is_file()), None)
        if family is None:
            raise InputError(f"{folder}: copy its tokenizer there: {_OPUS}, {_NLLB} or {_T5}")
        self._folder, self._family = folder, family
        self._reads = runtime.tokenizer(folder / family)
        self._writes = runtime.tokenizer(folder / _OPUS_TARGET) if family == _OPUS else self._reads
        self._adds_end = _setting(folder, "add_source_eos")

    def propose(self, request: Request) -> list[Candidate]:
        """Translations, the likeliest first."""
        if self._family != _OPUS and not _NAMES.keys() >= set(request.languages):
            return []
        text = hidden(request.source, request.placeholders)
        text = PLACEHOLDER.sub(lambda match: f"XQ{match[0][1].upper()}", text)
        before: list[str] = []
        prefix: list[str] = []
        if self._family == _NLLB:
            before, prefix = ([_NAMES[code][0]] for code in request.languages)
        elif self._family == _T5:
            source, target = (_NAMES[code][1] for code in request.languages)
            text = f"translate {source} to {target}: {text}"
        pieces = [*before, *self._reads.encode(text, out_type=str), *[_END] * (not self._adds_end)]
        (found,) = runtime.translator(self._folder).translate_batch(
            [pieces],
            target_prefix=[prefix],
            beam_size=_BEAM,
            num_hypotheses=_BEAM,
            return_scores=True,
            max_decoding_length=2 * len(pieces) + 16,
        )
        return sorted(
            Candidate(-mean * len(each), self._text(each[len(prefix) :], request))
            for each, mean in zip(found.hypotheses, found.scores, strict=True)
        )

    def _text(self, pieces: list[str], request: Request) -> str:
        text = _STAND_IN.sub(lambda m: f"⟦{m[1].lower()}⟧", self._writes.decode_pieces(pieces))
        return revealed(text.strip(), request.placeholders)


def _setting(folder: Path, name: str) -> bool:
    path = folder / "config.json"
    try:
        settings = json.loads(path.read_bytes()) if path.is_file() else {}
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
    return isinstance(settings, dict) and bool(settings.get(name))
