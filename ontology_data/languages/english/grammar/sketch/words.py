"""The words of a sketch: content words as leaves, and grammatical words as features."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from nlcs.syntax.dependencies import Node
from nlcs.syntax.features import CAT, ROOT, FeatureStructure, Mark
from nlcs.syntax.grammar import Grammar
from nlcs.syntax.morphology import LITERAL, NAME, STRING, UNKNOWN, Word

# By the start of a tag.
_CATEGORIES = {
    "VB": ("v",),
    "MD": ("v",),
    "JJ": ("adj",),
    "RB": ("adv", "proadv", "adj"),
    "WR": ("proadv", "adv"),
    "CD": ("num", "n", "pro"),
    "NN": ("n", "pro"),
}
_ANY_CATEGORY = ("pro", "n", "num", "adv", "adj", "proadv")
_CURRENCIES = {"$": "dollar", "£": "pound", "€": "euro", "¥": "yen", "%": "percent"}
_HAVE = ("have", "has", "had", "having", "'ve")
_PAST = ("was", "were", "had", "did", "got", "could")
_FUTURE = ("will", "wo", "'ll", "shall")


def leaf(node: Node) -> FeatureStructure:
    """A node's own word. The dependents that are part of it leave the tree."""
    token, categories = node.token, _CATEGORIES.get(node.tag[:2], _ANY_CATEGORY)
    if token.text in _CURRENCIES:
        return FeatureStructure({ROOT: _CURRENCIES[token.text], CAT: "n"}, token[1:3])
    word = next((each for each in node.words if _suits(each, node, categories)), None)
    if node.tag.startswith("NNP") and token.text[0].isupper():
        rest = _rest_of_name(node)
        if rest and (word is None or word.last <= rest[-1].position):
            string = " ".join(each.token.text for each in (node, *rest))
            span = (token.start, _absorb(node, rest)[-1].token.end)
            return FeatureStructure({ROOT: NAME, CAT: "n", STRING: string}, span)
    if word is None:
        root = UNKNOWN if token.kind == "word" else LITERAL
        category = categories[0] if categories[0] in ("v", "adj", "adv") else "n"
        return FeatureStructure({ROOT: root, CAT: category, STRING: token.text}, token[1:3])
    parts = _absorb(node, [each for each in node.walk() if word.first <= each.position < word.last])
    span = (min(each.token.start for each in parts), max(each.token.end for each in parts))
    return FeatureStructure({**word.features, CAT: word.category}, span)


def _suits(word: Word, node: Node, categories: Sequence[str]) -> bool:
    if word.last - word.first == 1:
        return word.category in categories
    # A run of words must not swallow an argument, as "take place" would in "take place names".
    inside = [each for each in node.walk() if word.first <= each.position < word.last]
    closed = all(child in inside for each in inside[1:] for child in each.children)
    return closed and word.category in (*categories, "n" if node.tag == "CD" else "")


def _rest_of_name(node: Node) -> list[Node]:
    rest: list[Node] = []
    for child in node.having("flat"):
        if child.position == node.position + len(rest) + 1:
            rest.append(child)
    return rest


def _absorb(node: Node, parts: list[Node]) -> list[Node]:
    below = (child for part in (node, *parts) for child in part.children if child not in parts)
    node.children = sorted(dict.fromkeys(below), key=lambda child: child.position)
    return parts


def mark(structure: FeatureStructure, nodes: Iterable[Node], linking: bool = False) -> None:
    """Note that some nodes, with all below them, are grammatical words of a phrase."""
    words = (each for node in nodes for each in node.walk() if each.relation != "punct")
    structure.marks += tuple(Mark(each.token[1:3], linking) for each in words)


def spelling(nodes: Iterable[Node]) -> str:
    """Some nodes, with all below them, as the grammar's tables spell them."""
    words = [each for node in nodes for each in node.walk() if each.relation != "punct"]
    return " ".join(each.text for each in sorted(words, key=lambda each: each.position))


class Tables:
    """The grammar's own words, by spelling."""

    def __init__(self, grammar: Grammar) -> None:
        self._words = grammar.words

    def value(self, category: str, text: str) -> str | None:
        """What a spelling stands for among the words of a category."""
        found = [
            (cost, value)
            for value, spellings in self._words.get(category, {}).items()
            for spelled, cost in spellings
            if spelled == text
        ]
        return min(found)[1] if found else None

    def auxiliaries(self, words: Sequence[Node], verb: Node) -> dict[str, str]:
        """What the auxiliaries of a verb, or of a copula, express."""
        features: dict[str, str] = {}
        texts = [word.text for word in words]
        if texts and texts[0] in (*_PAST, *_FUTURE):
            features["TENSE"] = "past" if texts[0] in _PAST else "future"
        for text in texts:
            modal = "can" if text == "could" else self.value("modal", text)
            likely = self.value("likely", text)
            if likely and text != "must":
                features["LIKELY"] = likely
            elif modal:
                features["MODAL"] = modal
        passive = verb.tag in ("VBN", "VBD") and any(
            word.relation == "aux:pass" or word.text in ("be", "been", "being", "was", "were")
            for word in words
        )
        progressive = (verb.tag == "VBG" and bool(words)) or "being" in texts
        aspects = ["perfect"] * any(text in _HAVE for text in texts) + ["progressive"] * progressive
        if aspects:
            features["ASPECT"] = "-".join(aspects)
        if passive:
            features["VOICE"] = "passive"
        return features
