"""Picks the common names out of JMnedict's 740,000.

JMnedict has no frequencies. Its entries for well-known people serve instead: a name is common if
several of them bear it, and they show its usual reading and spelling too.
"""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from .english import FUNCTION_WORDS
from .jmdict import HIRAGANA, KATAKANA, grouped
from .store import Lexicon, Row, open_read_only
from .upper import upper_class
from .wordnet import WordNet

_PERSONAL = frozenset(["surname", "given", "masc", "fem"])
_PLACES = frozenset(["*city", "*country", "*region", "*location"])
_LATIN = re.compile("[A-Z][A-Za-z]+( [A-Z][a-z]+){0,2}")
_FEWEST_BEARERS = 4
_FAMILIAR = 3


class Name(NamedTuple):
    entry: int
    japanese: str
    english: str
    kinds: list[str]


class _Choice(NamedTuple):
    weight: float
    name: Name
    parent: str


def read_names(path: Path) -> list[Name]:
    with closing(open_read_only(path)) as db:
        spellings = dict(db.execute("SELECT idseq, text FROM NEKana ORDER BY ID DESC"))
        spellings.update(db.execute("SELECT idseq, text FROM NEKanji ORDER BY ID DESC"))
        entries = dict(db.execute("SELECT ID, idseq FROM NETranslation"))
        kinds = grouped(db, "SELECT tid, text FROM NETransType")
        return [
            Name(entries[key], spellings[entries[key]], _plain(gloss), kinds[key])
            for key, gloss in db.execute("SELECT tid, text FROM NETransGloss ORDER BY rowid")
        ]


def _plain(gloss: str) -> str:
    """The name without remarks, and with long vowels spelled as in most entries."""
    return gloss.partition(" (")[0].replace("ō", "ou").replace("Ō", "Oo").replace("ū", "uu")


def add_names(lexicon: Lexicon, wordnet: WordNet, names: list[Name], common: set[str]) -> None:
    """Add names. They rank behind the `common` Japanese words that are spelled the same."""
    readings: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row, (read, _) in lexicon.words.items():
        if read is not None:
            readings[row[1:3]].append(row)
    choices = [*_people(wordnet, names), *_places(wordnet, names), *_companies(names)]
    seen: set[tuple[str, str, bool]] = set()
    for weight, name, parent in sorted(choices, key=lambda choice: -choice.weight):
        concept, english = f"*jmn.{name.entry}", _usual_romanization(name)
        person = parent == "*person"
        known = ("ja", name.japanese) in readings and ("en", english) in readings
        obscure = ("en", english) in readings and weight < _FAMILIAR
        if concept in lexicon.concepts or (not person and (known or obscure)):
            continue
        lexicon.define(concept, parent, english)
        for language, word in (("ja", name.japanese), ("en", english)):
            rivals = readings[language, word]
            cost: float | None = 2.0 * bool(rivals)
            if (language, word, person) in seen or word.lower() in FUNCTION_WORDS:
                cost = None
            elif rivals and person and weight >= _FAMILIAR and _yields(word, rivals, common):
                lexicon.demote(rivals, 2.0)
                cost = 0.0
            elif language == "en" and _is_ordinary(word, wordnet):
                cost = 2.0 if weight >= _FAMILIAR else None
            lexicon.add(language, word, concept, "name", read=cost, say=0)
            if cost is not None:
                seen.add((language, word, person))
                rivals.append((concept, language, word, "name"))


def _yields(word: str, rivals: list[Row], common: set[str]) -> bool:
    """Whether a familiar name goes first: ジョン is John before it is a Korean pancake."""
    if word.isascii():
        return all(concept.startswith("*jm.") for concept, *_ in rivals)
    return word not in common and all("name" not in options for *_, options in rivals)


def _is_ordinary(name: str, wordnet: WordNet) -> bool:
    """Whether the name is likelier an ordinary word that starts a sentence."""
    return wordnet.frequency[name.lower()] > 3 * wordnet.frequency[name] + 2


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
        personal = not _PERSONAL.isdisjoint(name.kinds)
        if not (personal or "unclass" in name.kinds):
            continue
        count = bearers.get((name.japanese, name.english), 0)
        if KATAKANA.fullmatch(name.japanese):
            fame = western[name.english]
            wanted = count > 1 or (count and fame) or (fame > 1 and personal)
            weight = count + min(fame, 50) / 100 - len(name.japanese) / 1000
        else:
            wanted = count >= _FEWEST_BEARERS and not HIRAGANA.fullmatch(name.japanese)
            weight = count
        if wanted and _LATIN.fullmatch(name.english) and len(name.english) > 2:
            yield _Choice(weight, name, "*person")


def _places(wordnet: WordNet, names: list[Name]) -> Iterator[_Choice]:
    """Places that WordNet knows too, and the cities and prefectures of Japan."""
    spellings = sorted(name.japanese for name in names)
    units: dict[tuple[str, str], str] = {}
    for name in names:
        if "place" in name.kinds and name.japanese.endswith(("市", "区", "県")):
            english = re.sub("[ -]?(shi|ku|ken)$| .*", "", name.english)
            parent = "*region" if name.japanese[-1] == "県" else "*city"
            units.setdefault((name.japanese[:-1], english), parent)
    for name in names:
        if "place" not in name.kinds or len(name.japanese) < 2:
            continue
        unit = units.get((name.japanese, name.english))
        if not unit and not KATAKANA.fullmatch(name.japanese):
            continue
        english = _usual_romanization(name)
        if not _LATIN.fullmatch(english):
            continue
        synset = next(iter(wordnet.senses(english, "n")), None)
        # A well-known place begins the names of its stations, schools and districts.
        starts = bisect(spellings, name.japanese + "\uffff") - bisect(spellings, name.japanese)
        weight = min(starts, 300) / 10
        if synset and (parent := upper_class(synset)) in _PLACES:
            yield _Choice(weight + 2, name, parent)
        elif unit and starts > 10:
            yield _Choice(weight / 10, name, unit)


def _companies(names: list[Name]) -> Iterator[_Choice]:
    for name in names:
        if "company" not in name.kinds or len(name.japanese) < 3:
            continue
        if _LATIN.fullmatch(name.english) and KATAKANA.fullmatch(name.japanese):
            yield _Choice(1.5, name, "*organization")
