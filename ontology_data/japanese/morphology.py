"""Japanese words: from tokens to leaves of the grammar, and from roots to spellings."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from nlcs.features import ROOT
from nlcs.morphology import LITERAL, NAME, STRING, UNKNOWN, Entry, Piece, Vocabulary, Word
from nlcs.tokens import Token
from ontology_data.japanese import numbers
from ontology_data.japanese.conjugation import COPULA, GODAN, derive, paradigm, word_class
from ontology_data.japanese.tokenizer import tokenize

_LONGEST_TERM = 6
_CONJUGATING = ("v", "adj", "cop")
# The parts of speech that a word of each category may end in, by Sudachi's names.
_ENDS_IN = {
    "n": ("名詞", "接尾辞", "代名詞", "接頭辞", "記号"),
    "pro": ("代名詞", "名詞", "接尾辞"),
    "na": ("形状詞", "名詞", "接尾辞"),
    "pre": ("連体詞", "接頭辞"),
    "adv": ("副詞", "接続詞", "名詞"),
}
_WRONG_PART = 3.0
_TERM_BONUS = -1.0
_UNKNOWN_COST = 5.0
_COPULAS = ("だ", "です")
# Endings that follow a noun with no copula between, and so stand in for it.
_COPULA_ENDINGS = {
    "でしょう": "would",
    "だろう": "would",
    "かもしれません": "may",
    "かもしれない": "may",
}
_LATIN = re.compile(r"[!-~]")


class JapaneseMorphology:
    """Implements `nlcs.morphology.Morphology`."""

    comma = "、"
    tokenize = staticmethod(tokenize)

    def is_comma(self, token: Token) -> bool:
        return token.text in ("、", ",")

    def words(self, tokens: Sequence[Token], vocabulary: Vocabulary) -> Iterator[Word]:
        found: list[Word] = []
        for start in range(len(tokens)):
            found += numbers.read(tokens, start)
            found += _plain(tokens, start, vocabulary)
            found += _conjugated(tokens, start, vocabulary)
        covered = {
            word.first
            for word in found
            if word.last == word.first + 1
            and word.cost < _WRONG_PART
            and word.category in ("n", "pro", "na", "adv", "num", "pre")
        }
        verbs = {word.head for word in found if word.category in _CONJUGATING}
        yield from found
        for position in range(len(tokens)):
            yield from _open_words(
                tokens, position, position in covered, position in verbs, vocabulary
            )

    def inflect(
        self, root: str, category: str, form: str, features: Mapping[str, str]
    ) -> str | None:
        text = numbers.write(root, features) or features.get(STRING, root)
        if root == UNKNOWN:
            text = _katakana(text) + ("する" if category == "v" else "")
        if not form:
            return text
        kind = word_class(text)
        for derivation in filter(None, (features.get("VOICE"), features.get("DERIVE"))):
            if kind in ("adjective", "copula"):
                return None
            text, kind = derive(text, kind, derivation), "ichidan"
        wanted = {name: features[name] for name in ("POL", "TENSE") if name in features}
        wanted.pop("TENSE" if form != "fin" or wanted.get("TENSE") != "past" else "", None)
        if features.get("STYLE") == "polite" and form in ("fin", "vol"):
            wanted["STYLE"] = "polite"
        if kind == "copula" and form == "fin" and not wanted and "ADN" in features:
            return text[:-1] + {"bare": "", "+": "である" if category == "cop" else "な"}.get(
                features["ADN"], "な"
            )
        if "POL" in wanted and text.endswith("知っている"):
            text, kind = text.removesuffix("っている") + "る", "godan"
        return next(
            (c.text for c in paradigm(text, kind) if c.form == form and c.features == wanted), None
        )

    def spell(self, pieces: Sequence[Piece], sentence: bool) -> list[str]:
        written: list[str] = []
        previous = ""
        for piece in pieces:
            both_latin = _LATIN.match(previous[-1:]) and _LATIN.match(piece.text)
            spaced = (
                both_latin
                and piece.span is not None
                and previous not in "(["
                and piece.text not in ")]%"
            )
            doubled = piece.text == self.comma and previous in (self.comma, "")
            written.append("" if doubled else " " + piece.text if spaced else piece.text)
            previous = piece.text or previous
        return written


def citation(word: str, features: Mapping[str, str]) -> str:
    """The lexicon's form of a word in a rule, where a sahen verb may be given without its ending."""
    return word + "する" if features.get("VTYPE") == "sahen" and not word.endswith("する") else word


def _term_cost(entry: Entry, length: int) -> float:
    """Several tokens as one word are likely right, though less so for a compiled word."""
    bonus = _TERM_BONUS * (length - 1)
    return entry.cost + (
        max(bonus, _TERM_BONUS) if entry.cost >= 1 and not entry.grammatical else bonus
    )


def _plain(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> Iterator[Word]:
    before = ""
    for end in range(start + 1, min(start + _LONGEST_TERM, len(tokens)) + 1):
        last = tokens[end - 1]
        spellings = [before + last.text]
        if last.tag[4] == "*" and last.kind == "word" and last.tag[0] != "助詞":
            spellings += [before + last.normal, *_loanword_variants(before + last.text)]
        seen: set[str] = set()
        for rank, spelling in enumerate(dict.fromkeys(spellings)):
            for entry in vocabulary(spelling):
                if entry.category in _CONJUGATING or (
                    rank and (entry.grammatical or (entry.category in seen and entry.cost >= 1))
                ):
                    continue
                seen.add(entry.category)
                cost = (
                    _term_cost(entry, end - start)
                    + 0.2 * bool(rank)
                    + _part_cost(entry, tokens[start:end])
                )
                yield Word(start, end, end - 1, entry.category, "", {ROOT: entry.root}, cost)
        if before + last.text in _COPULA_ENDINGS:
            features = {ROOT: COPULA, "LIKELY": _COPULA_ENDINGS[before + last.text]}
            yield Word(start, end, start, "cop", "fin", features, _TERM_BONUS * (end - start - 1))
        before += last.text


def _loanword_variants(text: str) -> list[str]:
    if not re.fullmatch(r"[ァ-ヶー・]{3,}", text):
        return []
    text = text.replace("・", "")
    return [text, text[:-1] if text.endswith("ー") else text + "ー"]


def _part_cost(entry: Entry, tokens: Sequence[Token]) -> float:
    first, last = tokens[0].tag[0], tokens[-1].tag[0]
    if entry.grammatical:
        return _WRONG_PART if entry.tags and len(tokens) == 1 and last not in entry.tags else 0.0
    if first in ("助詞", "助動詞") and entry.category != "greeting":
        return 2 * _WRONG_PART
    fixed = len(tokens) > 1 and entry.category not in ("n", "na")
    return 0.0 if fixed or last in _ENDS_IN.get(entry.category, (last,)) else _WRONG_PART


def _lemmas(token: Token) -> Iterator[tuple[str, str, dict[str, str], tuple[str, ...]]]:
    """What a conjugating token may be a form of: the word, its class, features, and entries."""
    if (
        token.lemma in _COPULAS
        and token.tag[4] in ("助動詞-ダ", "助動詞-デス")
        or token.text in ("で", "に")
    ):
        yield COPULA, "copula", {}, (COPULA,)
    elif token.tag[4] != "*" and token.lemma[-1:] in (*GODAN, "い"):
        lemma, kind = token.lemma, word_class(token.lemma, token.tag[4])
        potential = (
            kind == "ichidan"
            and lemma[-2:] == GODAN.get(token.normal[-1], "   ")[2] + "る"
            and token.normal[-2:] != lemma[-2:]
        )
        spellings = (lemma,) if potential else tuple(dict.fromkeys((lemma, token.normal)))
        yield lemma, kind, {}, spellings
        if potential:
            yield lemma, kind, {"MODAL": "can"}, (lemma[:-2] + token.normal[-1], token.normal)
        elif lemma in ("できる", "出来る"):
            yield lemma, kind, {"MODAL": "can"}, ("する",)
        elif lemma in ("ない", "無い"):
            yield "ある", "godan", {}, ("ある",)
        elif kind != "adjective":
            yield derive(lemma, kind, "passive"), "ichidan", {"VOICE": "passive"}, spellings
            yield derive(lemma, kind, "causative"), "ichidan", {"VOICE": "causative"}, spellings
            if kind in ("ichidan", "kuru"):
                yield derive(lemma, kind, "can"), "ichidan", {"MODAL": "can"}, spellings


def _forms(
    tokens: Sequence[Token], position: int, lemma: str, kind: str
) -> Iterator[tuple[int, str, Mapping[str, str]]]:
    """The cells of a paradigm that the tokens from a position spell, each with its end."""
    ends, text = {}, ""
    for end, token in enumerate(tokens[position : position + _LONGEST_TERM + 1], position + 1):
        text += token.text
        ends[text] = end
    for cell in paradigm(lemma, kind):
        if cell.text in ends:
            yield ends[cell.text], cell.form, cell.features


def _conjugated(tokens: Sequence[Token], position: int, vocabulary: Vocabulary) -> Iterator[Word]:
    for lemma, kind, derived, spellings in _lemmas(tokens[position]):
        forms = list(_forms(tokens, position, lemma, kind))
        for start in range(position, max(position - _LONGEST_TERM, -1), -1) if forms else ():
            before = "".join(token.text for token in tokens[start:position])
            entries = {
                e.category: e
                for s in reversed(spellings)
                for e in vocabulary(before + s)
                if e.grammatical
            }
            for spelling in spellings:
                for entry in vocabulary(before + spelling):
                    known = entries.get(entry.category)
                    if entry.category in _CONJUGATING and (
                        known is None or entry.cost < known.cost
                    ):
                        entries[entry.category] = entry
            for entry in entries.values():
                if entry.grammatical and derived:
                    continue
                cost = _term_cost(entry, position - start + 1) + 0.4 * (
                    "MODAL" in derived and lemma.endswith("られる")
                )
                if (
                    not entry.grammatical
                    and entry.category != "cop"
                    and tokens[start].tag[0] in ("助詞", "助動詞")
                    and lemma != "ある"
                ):
                    cost += 2 * _WRONG_PART
                for end, form, features in forms:
                    merged = {ROOT: entry.root, **derived, **features}
                    yield Word(
                        start,
                        end,
                        position,
                        entry.category,
                        form,
                        merged,
                        cost - 0.3 * (end - position - 1),
                    )


def _open_words(
    tokens: Sequence[Token], position: int, known: bool, is_verb: bool, vocabulary: Vocabulary
) -> Iterator[Word]:
    """Readings that need no entry of their own: literals, names, symbols and unknown words."""
    token = tokens[position]
    following = tokens[position + 1] if position + 1 < len(tokens) else None

    def word(root: str, category: str, cost: float, string: str = token.text) -> Word:
        return Word(
            position, position + 1, position, category, "", {ROOT: root, STRING: string}, cost
        )

    if token.kind == "literal":
        yield word(LITERAL, "n", 0.5 if known else 0.0)
    elif token.kind == "punctuation" or token.tag[0] == "記号":
        yield word(LITERAL, "sym", 0.0)
    elif token.tag[1] == "固有名詞" and not known:
        yield word(NAME, "n", 1.0, token.reading or token.text)
    elif not known and token.tag[0] in (
        "名詞",
        "接尾辞",
        "接頭辞",
        "形状詞",
        "副詞",
        "代名詞",
        "連体詞",
        "接続詞",
        "感動詞",
    ):
        category = {"形状詞": "na", "副詞": "adv", "接続詞": "adv", "感動詞": "adv"}.get(
            token.tag[0], "n"
        )
        yield word(UNKNOWN, category, _UNKNOWN_COST, token.reading or token.text)
    elif token.tag[0] in ("動詞", "形容詞") and not is_verb:
        for lemma, kind, derived, _ in _lemmas(token):
            for end, form, features in _forms(tokens, position, lemma, kind):
                merged = {ROOT: UNKNOWN, STRING: token.lemma, **derived, **features}
                yield Word(
                    position,
                    end,
                    position,
                    "adj" if kind == "adjective" else "v",
                    form,
                    merged,
                    _UNKNOWN_COST,
                )
    # A verbal noun ends a clause by itself in headings and lists.
    if (
        token.tag[2].startswith("サ変")
        and position
        and tokens[position - 1].tag[0] == "助詞"
        and (following is None or following.kind == "punctuation")
    ):
        for entry in vocabulary(token.text + "する"):
            for form in ("fin", "stem"):
                yield Word(
                    position,
                    position + 1,
                    position,
                    entry.category,
                    form,
                    {ROOT: entry.root},
                    entry.cost + 2.0,
                )


def _katakana(text: str) -> str:
    """An unknown word by its sound, if it looks like an ordinary word rather than a command."""
    if not re.fullmatch(r"[a-z]{6,30}", text) or re.search(r"[^aeiouy]{4}", text):
        return text
    return str(_transliterator()(text))


@functools.cache
def _transliterator() -> Any:
    from e2k import C2K

    return C2K()
