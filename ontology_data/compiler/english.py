"""English words as rows: their class and options, and whether they are safe to read."""

import re
from functools import cache

from .countability import Countability
from .glosses import head
from .upper import upper_class
from .wordnet import Synset, WordNet, word_set

#: The grammar's own words. WordNet has "he" for helium and "are" for a unit of area.
FUNCTION_WORDS = word_set(
    """a an the this that these those i me my you your he him his she her it its we us our they
    them their one oneself one's someone somebody something anyone anybody anything nobody nothing
    everyone everybody everything none who whom whose what which when where why how be am is are
    was were been have has had do does did shall should would could may might must ought not no
    never nor and or but if as so than then because although though while whether unless until
    all some any many much each every other another both either neither few more most less least
    such also only even too here there of in on at to for from by with without into onto upon
    about up out off over under through between among during after before since against via per
    two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety"""
)
_PARTICLES = word_set(
    "up down off out away back over around apart aside along together forward ahead in on"
)
_PREPOSITIONS = word_set(
    "of in on upon at to for from with into about against after through across as by"
)
# "on" and "in" are particles after some verbs (turn on) and prepositions after others (rely on).
_ON_IS_PARTICLE = word_set(
    "turn switch put try take carry pass go move hold catch hang log sign drag bring add"
)
_IN_IS_PREPOSITION = word_set(
    """believe result consist engage participate specialize indulge deal delight persist succeed
    live invest excel abound lie confide trust enroll"""
)
_TOO_FREE = frozenset(["go to", "come to", "get to", "go for", "go with", "go into", "get at"])
_TRANSITIVE = frozenset([5, 8, 9, 10, 11, *range(14, 22), 24, 25, 26, 28, 29, 30, 31, 33])
_DOUBLE_OBJECT, _GERUND = 14, 33
_BRITISH = re.compile("(?<=...)our|is(?=e$|ation|ed$)|(?<=[tb])re$|(?<=[fc])ence$|ae|mme$")
_AMERICAN = {"our": "or", "is": "iz", "re": "er", "ence": "ense", "ae": "e", "mme": "m"}


def split_verb(verb: str) -> tuple[str, str, str]:
    """The verb proper, its particle and its preposition: "put up with" has all three."""
    words = verb.split()
    particle = preposition = ""
    last = words[-1]
    if len(words) == 2 and last in ("on", "in"):
        listed = words[0] in (_ON_IS_PARTICLE if last == "on" else _IN_IS_PREPOSITION)
        return (words[0], last, "") if listed == (last == "on") else (words[0], "", last)
    if len(words) > 1 and last in _PREPOSITIONS:
        preposition = words.pop()
    if len(words) == 2 and words[1] in _PARTICLES and words[0] != "be":
        particle = words.pop()
    return " ".join(words), particle, preposition


def valences(verb: str, synset: Synset) -> list[bool]:
    """Whether the verb has a theme in this sense: [True], [False] or both."""
    if " " in verb and split_verb(verb)[2]:
        return [True]
    return sorted({frame in _TRANSITIVE for frame in synset.frames_of(verb)}, reverse=True)


class English:
    def __init__(self, wordnet: WordNet, countability: Countability) -> None:
        self.wordnet = wordnet
        self._noun_class = cache(countability.word_class)
        self.is_british = cache(self._is_british)

    def row(self, text: str, pos: str, transitive: bool, synset: Synset | None) -> tuple[str, str]:
        """The word and its options. `synset` is the meaning of the text, or of its head."""
        if pos == "n":
            return text, self._noun_options(text, synset)
        if pos != "v":
            return text, {"a": "adj", "r": "adv", "g": "greeting"}[pos]
        verb, particle, preposition = split_verb(text)
        frames = synset.frames_of(text) if synset and text in synset.lemmas else set()
        if preposition or not transitive:
            options = ["vi"]
        else:
            options = ["vtt" if _DOUBLE_OBJECT in frames else "vt"] + ["ing"] * (_GERUND in frames)
        options += [f"PRT={particle}"] * bool(particle)
        options += [f":theme={preposition}"] * bool(preposition)
        return verb, " ".join(options)

    def _noun_options(self, text: str, synset: Synset | None) -> str:
        noun = head(text).rsplit(" ", 1)[-1]
        if noun[0].isupper() and not noun.isupper():
            if synset is None or synset.related("@i"):
                return "name"
            if upper_class(synset) in ("*language", "*day", "*month", "*weekday", "*organization"):
                return "name"
        return self._noun_class(noun, synset)

    def _is_british(self, word: str) -> bool:
        american = _BRITISH.sub(lambda match: _AMERICAN[match[0]], word)
        return american != word and any(
            self.wordnet.senses(american, pos).keys() & self.wordnet.senses(word, pos).keys()
            for pos in "nvar"
        )

    def shadows(self, text: str, pos: str) -> bool:
        """Whether the text is also an inflection of another word: "works", "used"."""
        if pos == "n" and text.endswith("ing"):
            return False
        kinds = {"n": "nv", "a": "va", "v": "v"}.get(pos, "")
        own = self.wordnet.count(text, pos)
        bases = ((self.wordnet.base(text, kind), kind) for kind in kinds)
        return any(base and self.wordnet.count(base, kind) > own for base, kind in bases)

    def readable(self, text: str, pos: str) -> bool:
        """Whether reading the text as one word is more often right than wrong."""
        words = text.lower().split()
        if len(text) < 2 or not text[0].isalpha() or text.endswith(".") or len(words) > 4:
            return False
        if len(words) == 1:
            return words[0] not in FUNCTION_WORDS and (len(text) > 2 or self._tagged(text, pos))
        if pos == "v":
            verb, particle, preposition = split_verb(text)
            if text in _TOO_FREE or words[0] in FUNCTION_WORDS:
                return False
            if " " not in verb:
                return bool(particle or preposition)
            return words[-1] not in FUNCTION_WORDS or bool(preposition)
        if pos == "r":
            return words[-1] not in FUNCTION_WORDS and words[0] not in ("a", "the", "to", "not")
        return words[0] not in FUNCTION_WORDS and words[-1] not in FUNCTION_WORDS

    def _tagged(self, text: str, pos: str) -> bool:
        return text.isupper() or self.wordnet.count(text, pos) > 0
