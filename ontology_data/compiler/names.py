"""Picks the common names out of JMnedict's 740,000.

JMnedict has no frequencies. Its entries for well-known people serve instead: a name is common if
several of them bear it, and they show its usual reading and spelling too.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from .english import FUNCTION_WORDS
from .glosses import clean
from .jmdict import HIRAGANA, KATAKANA, grouped
from .store import Lexicon, open_read_only
from .upper import upper_class
from .wordnet import WordNet

_PERSONAL = frozenset(["surname", "given", "masc", "fem"])
_PLACES = frozenset(["*city", "*country", "*region", "*location"])
_LATIN = re.compile("[A-Z][A-Za-z]+( [A-Z][a-z]+){0,2}")
_FEWEST_BEARERS = 4


class Name(NamedTuple):
    entry: int
    japanese: str
    english: str
    kinds: frozenset[str]


class _Choice(NamedTuple):
    weight: float
    name: Name
    parent: str


def read_names(path: Path) -> list[Name]:
    with closing(open_read_only(path)) as db:
        kanji = dict(db.execute("SELECT idseq, text FROM NEKanji ORDER BY ID DESC"))
        kana = dict(db.execute("SELECT idseq, text FROM NEKana ORDER BY ID DESC"))
        glosses = dict(db.execute("SELECT tid, text FROM NETransGloss ORDER BY rowid DESC"))
        kinds = grouped(db, "SELECT tid, text FROM NETransType")
        return [
            Name(entry, kanji.get(entry) or kana[entry], english, frozenset(kinds[key]))
            for key, entry in db.execute("SELECT ID, idseq FROM NETranslation ORDER BY ID")
            if (english := glosses.get(key, "").partition(" (")[0])
        ]


def add_names(lexicon: Lexicon, wordnet: WordNet, names: list[Name]) -> None:
    """Add names, behind whatever ordinary word is spelled the same."""
    taken = {key[1:3] for key, (read, _) in lexicon.words.items() if read is not None}
    choices = [*_people(wordnet, names), *_places(wordnet, names), *_companies(names)]
    rivals: Counter[tuple[str, str]] = Counter()
    for _, name, parent in sorted(choices, key=lambda choice: -choice.weight):
        concept, english = f"*jmn.{name.entry}", _usual_romanization(name)
        if concept in lexicon.concepts:
            continue
        lexicon.define(concept, parent, english)
        for language, word in (("ja", name.japanese), ("en", english)):
            key = language, word
            cost: float | None = rivals[key] + 2.0 * (key in taken)
            if language == "en" and wordnet.knows(word.lower()):
                frequency = wordnet.frequency
                cost = rivals[key] + 2.0 * (frequency[word.lower()] > 3 * frequency[word] + 5)
            if rivals[key] > 1 or word.lower() in FUNCTION_WORDS:
                cost = None
            lexicon.add(language, word, concept, "name", read=cost, say=0)
            rivals[key] += 1


def _usual_romanization(name: Name) -> str:
    """Sato for Satou: English does not write long vowels. The u of Inoue is not one."""
    if KATAKANA.fullmatch(name.japanese) or "company" in name.kinds:
        return name.english
    return re.sub("([Oo])[ou](?!e)|([Uu])u", r"\1\2", name.english)


def _people(wordnet: WordNet, names: list[Name]) -> Iterator[_Choice]:
    bearers: Counter[tuple[str, str]] = Counter()
    for _, japanese, english, kinds in names:
        if "person" in kinds and len(words := english.split()) > 1:
            for cut in range(1, len(japanese)):
                bearers[japanese[:cut], words[0]] += 1
                bearers[japanese[cut:], words[-1]] += 1
    western = Counter(
        word
        for synset in wordnet.synsets
        if synset.lexfile == "noun.person" and synset.related("@i")
        for word in {word for lemma in synset.lemmas for word in lemma.split()}
    )
    for name in names:
        if not (name.kinds & _PERSONAL or "unclass" in name.kinds):
            continue
        count = bearers.get((name.japanese, name.english), 0)
        if KATAKANA.fullmatch(name.japanese):
            fame = western[name.english]
            wanted = count > 1 or (count and fame) or (fame > 1 and name.kinds & _PERSONAL)
            weight = count + min(fame, 50) / 100 - len(name.japanese) / 1000
        else:
            wanted = count >= _FEWEST_BEARERS and not HIRAGANA.fullmatch(name.japanese)
            weight = count
        if wanted and _LATIN.fullmatch(name.english) and len(name.english) > 2:
            yield _Choice(weight, name, "*person")


def _places(wordnet: WordNet, names: list[Name]) -> Iterator[_Choice]:
    """Places that WordNet knows too, and the cities and prefectures of Japan."""
    starts = Counter(name.japanese[:size] for name in names for size in range(2, 7))
    units: dict[str, str] = defaultdict(str)
    for name in names:
        if "place" in name.kinds and name.japanese.endswith(("市", "県")):
            stem = name.japanese[:-1]
            units[stem] = units[stem] or ("*city" if name.japanese[-1] == "市" else "*region")
    for name in names:
        if "place" not in name.kinds or len(name.japanese) < 2:
            continue
        english = _usual_romanization(name)
        if not _LATIN.fullmatch(english):
            continue
        synset = next(iter(wordnet.senses(english, "n")), None)
        weight = min(starts[name.japanese], 300) / 10
        if synset and (parent := upper_class(synset)) in _PLACES:
            if KATAKANA.fullmatch(name.japanese) or name.japanese in units:
                yield _Choice(weight + 2, name, parent)
        elif name.japanese in units and starts[name.japanese] > 10:
            yield _Choice(weight / 10, name, units[name.japanese])


def _companies(names: list[Name]) -> Iterator[_Choice]:
    for name in names:
        if "company" in name.kinds and _LATIN.fullmatch(clean(name.english)):
            if KATAKANA.fullmatch(name.japanese) and len(name.japanese) > 2:
                yield _Choice(1.5, name, "*organization")
