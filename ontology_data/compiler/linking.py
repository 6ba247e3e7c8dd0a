"""Finds the synsets that a use of a Japanese word may mean, and how well it translates a word."""

import math
import re
from collections import defaultdict
from functools import cache

from .english import FUNCTION_WORDS, valences
from .glosses import Gloss, head
from .jmdict import HIRAGANA, KATAKANA
from .upper import upper_class
from .uses import Use
from .wordnet import Synset, WordNet

_COMPUTING = re.compile(r"\b(comput|software|internet|programming|digital|database)")
_NO_CLUE = FUNCTION_WORDS | {"etc", "esp", "usu", "used", "especially", "usually", "person"}


def _stems(text: str) -> frozenset[str]:
    return frozenset(
        word.removesuffix("s")[:6]
        for word in re.findall("[a-z]{3,}", text.lower())
        if word not in _NO_CLUE
    )


def _clues(synset: Synset) -> frozenset[str]:
    near = [synset, *synset.related("@", "@i", "&", ";c")[:4]]
    return _stems(" ".join([synset.definition, *(word for s in near for word in s.lemmas)]))


def _about_computing(synset: Synset) -> bool:
    topics = [topic.lemmas[0] for topic in synset.related(";c")]
    return bool(_COMPUTING.search(" ".join([synset.definition, *topics])))


class Linker:
    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._clues = cache(_clues)

    def link(self, use: Use) -> dict[Synset, float]:
        """P(synset | use), best first. Several glosses in one synset are the best evidence."""
        priors: dict[Synset, float] = defaultdict(float)
        matches: dict[Synset, list[str]] = defaultdict(list)
        for gloss in use.glosses:
            for synset, share in self._wordnet.senses(gloss.text, use.pos).items():
                if use.pos != "v" or use.transitive in valences(gloss.text, synset):
                    priors[synset] += math.exp(-gloss.cost) * share**0.7
                    matches[synset].append(gloss.text)
        if len(priors) < 2:
            return dict.fromkeys(priors, 1.0)
        context = _stems(" ".join(use.sense.glosses + use.sense.fields))
        scores = {}
        for synset, prior in priors.items():
            overlap = (context & self._clues(synset)) - _stems(" ".join(matches[synset]))
            scores[synset] = prior * len(matches[synset]) ** 1.5 * (1 + 1.5 * len(overlap))
            if use.sense.computing and _about_computing(synset):
                scores[synset] *= 20
            if synset.lemmas[0][0].isupper() and upper_class(synset) in ("*country", "*city"):
                scores[synset] *= 5  # Japan is a country before it is a string of islands.
        total = sum(scores.values())
        return {s: scores[s] / total for s in sorted(scores, key=lambda s: -scores[s])[:4]}

    def head_synset(self, text: str, pos: str) -> Synset | None:
        """The usual meaning of a phrase's head: rain for "early-summer rain"."""
        if pos == "n":
            words = re.split("[ -]", head(text))
            endings = [" ".join(words[at:]) for at in range(len(words))]
            last = words[-1].lower() if len(words) > 1 else words[-1]
            candidates = [*endings, self._wordnet.base(last, "n") or last]
        else:
            candidates = [text, text.split()[0]] if pos == "v" else []
        return next((s for word in candidates for s in self._wordnet.senses(word, pos)), None)

    def gloss_cost(self, use: Use, gloss: Gloss) -> float:
        """With `saying_cost`, about -log P(use | the gloss as an English word) plus a constant."""
        senses = self._wordnet.senses(gloss.text, use.pos)
        cost = 0.9 * gloss.cost + 0.45 * (gloss is not use.glosses[0])
        cost += 0.5 * gloss.qualified + 0.7 * bool(gloss.noun)
        if senses:
            shared = sum(share * senses.get(synset, 0.0) for synset, share in use.links.items())
            cost -= 0.45 * math.log(0.03 + shared)
        return cost


def saying_cost(use: Use) -> float:
    """How unwelcome the word is in this sense as a translation, whatever it translates.

    The weights here and in `gloss_cost` are rounded from a log-linear fit to word alignments.
    """
    sense = use.sense
    cost = sense.rarity + sense.say_penalty + 0.7 * use.penalty + 2.0 * math.log(sense.number)
    cost += 0.3 * math.log(len(sense.glosses)) - 0.4 * math.log(1 + min(sense.compounds, 300))
    cost += 0.8 * ("exp" in sense.pos) + 0.3 * ("affix" in sense.pos)
    cost += 0.4 * (use.ending == "する") - 0.3 * sense.computing
    if use.options == "name" and sense.common and not KATAKANA.fullmatch(sense.word):
        cost -= 1.5  # ジャパン is listed as frequent, but only as a part of other names.
    if len(use.word) == 1:
        cost += -1.0 if sense.common else 0.5  # A rare one is mostly a part of compounds.
    elif KATAKANA.fullmatch(sense.word):
        cost += -0.2 if use.pos == "n" else 0.3
    elif HIRAGANA.fullmatch(sense.word):
        cost -= 0.4
    return cost
