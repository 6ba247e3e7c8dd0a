"""Roots to written words."""

import functools
import re
from collections.abc import Mapping
from typing import Any

from nlcs.syntax.morphology import STRING, UNKNOWN
from ontology_data.languages.japanese.morphology import numbers
from ontology_data.languages.japanese.morphology.conjugation import (
    COPULA,
    derive,
    paradigm,
    word_class,
)
from ontology_data.languages.japanese.morphology.tokenizer import tokenize
from ontology_data.languages.terms import EXACT

# What the copula becomes before a noun or a particle, by the value of ADN.
_ADNOMINAL = {"bare": "", "full": "である", "な": "な", "の": "の"}
# Native nouns, which here means those of one character, take の unless they are these.
_JOINS = {
    "first": "行列表章節図線点面色型値語式軸円文字親子秒分日月年",
    "last": "名数幅色値型行列式線表語用者率量文図点面日順先元枠群軸集法角長系版層欄木鍵",
}
_CONTINUING = re.compile("(^|[てで])いる$")
# The names of programs seldom have an English ending.
_ORDINARY_WORD = re.compile(
    "(?=.{6,30}$)[a-z]+(?:[ts]ion|ment|ness|ity|ic|al|ive|ous|ble|is[mt]|ize|[eo]r|[ae]nce)"
)
_SURU_VERB = re.compile(".*[^ぁ-ゖ]{2}する")
_COMPOUND_VERB = re.compile("[一-鿿][ぁ-ゖ][一-鿿](?:[えけ]る|[るむす])")
_SUPPLETIVE = {("くれる", "request"): "ください", ("セクション", "numbered"): "節"}
_COMBINING = {"名前": "名", "さん": "さん"}


def inflect(root: str, category: str, form: str, features: Mapping[str, str]) -> str | None:
    """A word in a form, or None if it has no such form."""
    text = numbers.write(root, features) or features.get(STRING, root)
    if root == UNKNOWN:
        text = _katakana(text) + ("する" if category == "v" else "")
    if form == "split":
        return text.removesuffix("も")
    if (root, form) in _SUPPLETIVE:
        return _SUPPLETIVE[root, form]
    if form == "nominal":
        return None if text.endswith(tuple("るたいなの")) else text
    if form == "clipped":
        return text.removesuffix("に")
    if form == "bare":
        return _verbal_noun(text)
    if form:
        return _conjugate(text, category, form, features)
    if "JOINED" in features and not root.startswith("@"):
        joined = _combining(text, features["JOINED"])
        return None if EXACT in features and joined != text else joined
    return text


def _verbal_noun(verb: str) -> str | None:
    """The noun that stands for a verb in a label: 保存, 貼り付け."""
    if _SURU_VERB.fullmatch(verb):
        return verb.removesuffix("する")
    return _conjugate(verb, "v", "stem", {}) if _COMPOUND_VERB.fullmatch(verb) else None


def _combining(noun: str, side: str) -> str | None:
    """A noun as part of a compound, if it can be one."""
    if side == "last" and noun in _COMBINING:
        return _COMBINING[noun]
    native = noun not in _JOINS[side] if len(noun) == 1 else re.match("[ぁ-ゖ]|名前|.+さ$", noun)
    return None if native else noun


def _conjugate(text: str, category: str, form: str, features: Mapping[str, str]) -> str | None:
    if "LASTING" in features and not _CONTINUING.search(text):
        return None
    is_unknown = "POL" in features and text.endswith("知っている")
    is_event = "VOICE" in features or "EVENT" in features
    if is_unknown or (is_event and text.endswith(("ている", "でいる"))):
        text = _without_state(text)
    kind = word_class(text)
    # Only these potentials cannot be taken for a passive or for another verb.
    if "DERIVE" in features and not (kind == "suru" or (kind == "godan" and "POL" in features)):
        return None
    for derivation in filter(None, (features.get("VOICE"), features.get("DERIVE"))):
        if kind in ("adjective", "copula"):
            return None
        text, kind = derive(text, kind, derivation), "ichidan"
    wanted = {"POL": features["POL"]} if "POL" in features else {}
    if form == "fin" and features.get("TENSE") == "past":
        wanted["TENSE"] = "past"
    if form in ("fin", "vol") and features.get("STYLE") == "polite":
        wanted["STYLE"] = "polite"
    if kind == "copula" and form == "fin" and not wanted and "ADN" in features:
        return _adnominal(text, category, features["ADN"])
    if form == "stem" and "LINK" in features and not wanted and _CONTINUING.search(text):
        return text.removesuffix("いる") + "おり"
    cells = paradigm(text, kind)
    return next((c.text for c in cells if c.form == form and c.features == wanted), None)


def _without_state(text: str) -> str:
    """The plain verb of a state in ている."""
    tokens = tokenize(text)
    verb = tokens[-3] if len(tokens) > 2 else None
    return text[: verb.start] + verb.lemma if verb else text


def _adnominal(text: str, category: str, wanted: str) -> str:
    if wanted == "+":
        is_adjectival = category != "cop" and text in (COPULA, "ようだ")
        wanted = "な" if is_adjectival else "bare" if text == "べきだ" else "full"
    return text[:-1] + _ADNOMINAL[wanted]


def _katakana(text: str) -> str:
    """An unknown word by its sound, if it looks like an ordinary word rather than a command."""
    if not _ORDINARY_WORD.fullmatch(text) or re.search(r"[^aeiouy]{3}|[^aeiouy]d$", text):
        return text
    return str(_transliterator()(text))


@functools.cache
def _transliterator() -> Any:
    from e2k import C2K

    return C2K()
