"""A title before a name describes the name, whichever of their words the parser took for head."""

from __future__ import annotations

from collections.abc import Container

from iikae.engine.excerpts.phrasing import Phrasing
from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.meta import Set
from nlcs.syntax.tokens import Span
from paraphrase.entailment import has, is_any, is_clause, parts

_COMPOUNDING = ("modifier", "name")
_OF_THE_TITLE = ("number", "definiteness", "enclosure")


class Titles:
    """Rebuilds "Prime Minister Ann Lee" as Ann Lee with one modifier, so that this can be cut.

    `names` are the spans of the words that the lexicon has as names.
    """

    def __init__(self, phrasing: Phrasing, names: Container[Span | None]) -> None:
        self._phrasing, self._names = phrasing, names
        self._done: dict[int, Concept] = {}
        self.spans: set[Span] = set()
        self.bearers: set[Span] = set()

    def with_names_on_top(self, concept: Concept) -> Concept:
        """A concept in which each name heads its phrase."""
        if id(concept) not in self._done:
            turned = self._turned(concept)
            fillers: dict[str, tuple[Filler, ...]] = {slot: () for slot, _ in parts(turned)}
            for slot, child in parts(turned):
                is_done = turned is not concept and slot in _COMPOUNDING
                fillers[slot] += (child if is_done else self.with_names_on_top(child),)
            self._done[id(concept)] = turned.with_fillers(fillers)
        return self._done[id(concept)]

    def _turned(self, noun: Concept) -> Concept:
        if is_clause(noun) or isinstance(noun, Set) or has(noun, "definiteness", "*indefinite"):
            return noun
        words = sorted(_compound(noun), key=_start)
        cut = next((n for n in reversed(range(len(words) - 1)) if self._is_title(words[n])), None)
        if cut is None or noun.fillers.keys() & {"determiner", "quantity"}:
            return noun
        title, name = words[cut], words[cut + 1 :]
        if not self._is_name(name, title, noun) or self._has_pause(noun, name[-1]):
            return noun
        bearer = noun if any(each is noun for each in name) else name[-1]
        described: dict[str, tuple[Filler, ...]] = dict.fromkeys(_COMPOUNDING, ())
        own = {slot: each for slot, each in noun.fillers.items() if slot not in _OF_THE_TITLE}
        own |= {slot: () for word in words for slot, _ in parts(word)}
        described |= dict.fromkeys(own, ())
        for word in words:
            for slot, child in parts(word):
                if not any(child is each for each in words):
                    into = described if _start(child) < _start(name[0]) else own
                    into[slot] = (*into.get(slot, ()), child)
        described["modifier"] += tuple(map(_alone, reversed(words[:cut])))
        described["definiteness"] = noun.fillers.get("definiteness", ())
        others = [each for each in reversed(name) if each is not bearer]
        later = [each for each in others if _start(each) > _start(bearer)]
        own["name"] = (*map(_alone, reversed(later)), *own.get("name", ()))
        given = (_alone(each) for each in others[len(later) :])
        own["modifier"] = (*given, title.with_fillers(described))
        if "string" in own and bearer is not noun:
            del own["string"]
        self._hand_over(noun, title, bearer)
        return bearer.with_fillers({**own, "definiteness": ()})

    def _hand_over(self, noun: Concept, title: Concept, bearer: Concept) -> None:
        if noun.span and title.span and bearer.span:
            self._phrasing.hand_over(noun.span, bearer.span, title.span)
            self.spans.add(title.span)
            self.bearers.add(bearer.span)

    def _is_title(self, word: Concept) -> bool:
        """Whether a word is a common noun, a word for a person, or short for one, as "Gov." is."""
        text = self._text(word)
        is_short = len(text) > 2 and text.endswith(".") and text[1:].islower()
        is_person = word.is_a("*person") and not word.is_open and not self._is_proper(word)
        return text[:1].islower() or is_person or (is_short and text.count(".") == 1)

    def _is_name(self, words: list[Concept], title: Concept, noun: Concept) -> bool:
        texts = [self._text(each) for each in words]
        positions = set().union(*map(self._phrasing.head, (title, *words)))
        if not positions or max(positions) - min(positions) >= len(positions):
            return False
        if not all(text[:1].isupper() for text in texts) or any(e.is_a("*time") for e in words):
            return False
        if self._text(title)[:1].islower():
            is_bare = "definiteness" not in noun.fillers and len(positions) > 2
            return is_bare or is_any(title, ("*human", "*organization"))
        is_known = any(each.is_open or self._is_proper(each) for each in words)
        is_full = len(positions - self._phrasing.head(title)) > 1
        return is_known and (is_full or "definiteness" not in noun.fillers)

    def _has_pause(self, noun: Concept, last: Concept) -> bool:
        """Whether a comma stands within a compound, which is then two phrases."""
        phrasing = self._phrasing
        first, end = min(phrasing.whole(noun), default=0), max(phrasing.head(last), default=0)
        return any(map(phrasing.is_comma, range(first, end)))

    def _is_proper(self, word: Concept) -> bool:
        return word.span in self._names or word.is_a("*string")

    def _text(self, word: Concept) -> str:
        return self._phrasing.text(self._phrasing.head(word))


def _compound(noun: Concept) -> list[Concept]:
    """A noun and all the nouns that are compounded with it."""
    inner = (
        child
        for slot, child in parts(noun)
        if slot in _COMPOUNDING and not isinstance(child, Set) and "connector" not in child.fillers
    )
    return [noun, *(each for child in inner for each in _compound(child))]


def _alone(word: Concept) -> Concept:
    return word.with_fillers({slot: () for slot, _ in parts(word)})


def _start(word: Concept) -> int:
    return word.span[0] if word.span else 0
