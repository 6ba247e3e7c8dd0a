"""Splits a JMdict sense into its uses: 安定 is a noun, an adjective and a verb."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from .english import split_verb, valences
from .glosses import Gloss, Glossary
from .jmdict import HIRAGANA, Sense
from .wordnet import Synset, WordNet

_LONGEST_EXPRESSION = 7
_ADVERB_ENDINGS = {"na": "に", "i": "く"}


@dataclass(eq=False, slots=True)
class Use:
    """One sense in one word class."""

    sense: Sense
    pos: str  # as in WordNet, or g for a greeting
    options: str
    glosses: list[Gloss]
    ending: str = ""  # what this use adds to the dictionary form
    transitive: bool = False
    penalty: float = 0.0
    regular: bool = False  # formed by a rule of the grammar, so it need not be read
    name: str = ""
    links: dict[Synset, float] = field(default_factory=dict)  # P(synset | use), best first

    @property
    def word(self) -> str:
        return self.sense.word[: -1 if self.ending == "く" else None] + self.ending

    @property
    def synset(self) -> Synset | None:
        return next(iter(self.links), None)


class Splitter:
    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._glossary = Glossary(wordnet)
        self._share = cache(self._transitive_share)

    def uses(self, sense: Sense) -> list[Use]:
        if _is_grammar(sense):
            return []
        uses = [use for use in self._candidates(sense) if use.glosses]
        for use in uses:
            kind = ("vt" if use.transitive else "vi") if use.pos == "v" else use.pos
            suffix = "" if kind == "n" else f".{kind}"
            use.name = f"*jm.{sense.entry}.{sense.number}{suffix}"
        return uses

    def _candidates(self, sense: Sense) -> Iterator[Use]:
        tags, glosses, of = sense.pos, sense.glosses, self._glossary.of
        if "n" in tags:
            nouns = of(glosses, "n")
            known = any(self._wordnet.senses(gloss.text.split()[-1], "n") for gloss in nouns)
            if known or tags[0] not in ("na", "adv", "adv-to"):
                yield Use(sense, "n", "n", nouns)
        if "v" in tags:
            yield from self._verbs(sense, "")
        elif "vs" in tags:
            yield from self._verbs(sense, "する")
        if kind := next((tag for tag in ("i", "na", "no", "pre", "taru") if tag in tags), None):
            nominal = "n" in tags and tags[0] != kind
            adjectives = of(glosses, "a", derive=kind == "na") or of(glosses, "a")
            if nominal or ("n" in tags and kind == "no"):
                adjectives = [g for g in adjectives if self._mostly_adjective(g.text)]
            if kind == "taru":
                yield Use(sense, "a", "pre", adjectives, "たる", penalty=1.5)
            else:
                yield Use(sense, "a", kind, adjectives, penalty=0.5 * (kind in ("no", "pre")))
            if kind in _ADVERB_ENDINGS and "adv" not in tags and not sense.word.endswith("いい"):
                adverbs = self._glossary.adverbs(adjectives)
                # Not every adjective makes a natural adverb, but those in 的 do.
                penalty = 0.5 if sense.word.endswith("的") else 2.5
                ending = _ADVERB_ENDINGS[kind]
                yield Use(sense, "r", "adv", adverbs, ending, penalty=penalty, regular=True)
        if "adv" in tags or ("conj" in tags and kind is None):
            yield Use(sense, "r", "adv", of(glosses, "r", derive="na" in tags))
        elif "adv-to" in tags and kind not in _ADVERB_ENDINGS:
            yield Use(sense, "r", "adv", of(glosses, "r", derive="taru" in tags), "と")
        if "int" in tags and sense.common and len(sense.word) > 2:
            yield Use(sense, "g", "greeting", of(glosses, "g"))

    def _mostly_adjective(self, text: str) -> bool:
        count = self._wordnet.count
        return bool(self._wordnet.senses(text, "a")) and 3 * count(text, "a") >= count(text, "n")

    def _verbs(self, sense: Sense, ending: str) -> Iterator[Use]:
        glosses = self._glossary.of(sense.glosses, "v")
        if not glosses and sense.common:
            glosses = self._glossary.head_verbs(sense.glosses)
        shares = {gloss: self._share(gloss.text) for gloss in glosses}
        marked = [tag == "vt" for tag in sense.pos if tag in ("vt", "vi")]
        if not marked and "を" in sense.word:
            marked = [False]
        for transitive in (True, False):
            fitting = []
            for gloss, share in shares.items():
                if share is None:  # A phrase: only the Japanese can tell.
                    fit = float(transitive in marked if marked else not transitive)
                else:
                    fit = share if transitive else 1 - share
                if fit > 0:
                    misfit = max(0.0, 1 - (4 if marked else 2) * fit)
                    fitting.append(gloss._replace(cost=gloss.cost + misfit))
            fitting.sort(key=lambda gloss: gloss.cost)
            options = "vt" if transitive else "vi"
            if marked and transitive not in marked:
                # 従う is intransitive and "obey" is not: such a theme nearly always takes に.
                if not (transitive and glosses and (shares[glosses[0]] or 0) > 0.9):
                    continue
                options = "vi :theme=に"
            elif marked and not fitting:
                fitting = [g for g in glosses if transitive or not split_verb(g.text)[2]]
            if fitting:
                penalty = 0.0 if marked else fitting[0].cost - glosses[0].cost
                yield Use(sense, "v", options, fitting, ending, transitive, penalty)

    def _transitive_share(self, verb: str) -> float | None:
        if " " in verb and split_verb(verb)[2]:
            return 1.0
        if not (senses := self._wordnet.senses(verb, "v")):
            return None
        options = [(valences(verb, synset), share) for synset, share in senses.items()]
        return round(sum(share / len(kinds) for kinds, share in options if True in kinds), 3)


def _is_grammar(sense: Sense) -> bool:
    """Whether the grammar reads this better word by word."""
    if sense.pos[:1] == ["grammar"] or ("grammar" in sense.pos and "v" not in sense.pos):
        return True
    if "exp" not in sense.pos or "int" in sense.pos:
        return False
    word = sense.word
    return (
        len(word) > _LONGEST_EXPRESSION
        or bool(HIRAGANA.fullmatch(word))
        or word[0] in "にをがのとではも"
        or word.startswith(("事が", "事に", "事は", "様に"))
        or (word.endswith("ない") and not sense.common)
    )
