"""Reads the WordNet 3.0 database files. Parts of speech are n, v, a and r throughout."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

_FILES = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
_SENSE_KEY_POS = {"1": "n", "2": "v", "3": "a", "4": "r", "5": "a"}
_KEPT_POINTERS = frozenset(["@", "@i", "+", "\\", "&", ";c", ";u", ";r", "="])
_ENDINGS = {
    "n": [("s", ""), ("es", ""), ("ies", "y"), ("men", "man")],
    "v": [("s", ""), ("ies", "y"), ("ed", "e"), ("ed", ""), ("ing", "e"), ("ing", "")],
    "a": [("er", ""), ("er", "e"), ("est", ""), ("est", "e")],
    "r": [],
}


@dataclass(eq=False, slots=True)
class Synset:
    pos: str
    lexfile: str
    lemmas: list[str]
    definition: str
    examples: str
    frames: list[tuple[int, int]]  # frame, and the lemma's number or 0 for all
    name: str = ""
    counts: dict[str, int] = field(default_factory=dict)
    pointers: list[tuple[str, "Synset", int, int]] = field(default_factory=list)

    def related(self, *symbols: str) -> list["Synset"]:
        return [target for symbol, target, _, _ in self.pointers if symbol in symbols]

    def derived(self, lemma: str, *symbols: str) -> Iterator[tuple[str, "Synset"]]:
        """The words, with their synsets, that lexical pointers join to `lemma`."""
        for symbol, target, source, goal in self.pointers:
            if source and symbol in symbols and self.lemmas[source - 1] == lemma:
                yield target.lemmas[goal - 1], target

    def frames_of(self, lemma: str) -> set[int]:
        return {frame for frame, at in self.frames if not at or self.lemmas[at - 1] == lemma}

    @property
    def hypernym(self) -> "Synset | None":
        """One hypernym, of the same lexicographer file where there is a choice."""
        above = self.related("@", "@i")
        return min(above, key=lambda synset: synset.lexfile != self.lexfile, default=None)


class WordNet:
    def __init__(self, folder: Path) -> None:
        by_offset = _read_synsets(folder)
        self.synsets = list(by_offset.values())
        self._senses = _read_senses(folder, by_offset)
        self._irregular = {
            (fields[0], pos): fields[1]
            for pos, name in _FILES.items()
            for fields in map(str.split, _lines(folder / f"{name}.exc"))
        }
        #: How often each word occurs in definitions and examples: a small corpus of English.
        self.frequency = Counter(
            re.findall("[A-Za-z]+", " ".join(f"{s.definition} {s.examples}" for s in self.synsets))
        )

    def senses(self, lemma: str, pos: str) -> dict[Synset, float]:
        """P(synset | lemma, part of speech), likeliest first. Letter case matters."""
        return self._senses.get((lemma, pos), {})

    def words(self) -> list[tuple[str, str]]:
        return list(self._senses)

    def knows(self, lemma: str) -> bool:
        return any((lemma, pos) in self._senses for pos in _FILES)

    def count(self, lemma: str, pos: str) -> int:
        return sum(synset.counts.get(lemma, 0) for synset in self.senses(lemma, pos))

    def base(self, form: str, pos: str) -> str | None:
        """The lemma of which `form` is an inflection."""
        bases = [self._irregular.get((form, pos), form)]
        if not form.endswith("ss"):
            bases += [form[: -len(end)] + new for end, new in _ENDINGS[pos] if form.endswith(end)]
        return next((b for b in bases if b != form and len(b) > 1 and self.senses(b, pos)), None)


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _lines(path: Path) -> list[str]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith(" ")]


def _read_synsets(folder: Path) -> dict[str, Synset]:
    lexfiles = {fields[0]: fields[1] for fields in map(str.split, _lines(folder / "lexnames"))}
    synsets: dict[str, Synset] = {}
    pointers: list[tuple[Synset, list[str]]] = []
    for pos, name in _FILES.items():
        for line in _lines(folder / f"data.{name}"):
            head, _, gloss = line.partition(" | ")
            fields = head.split()
            lemmas_end = 4 + 2 * int(fields[3], 16)
            pointers_end = lemmas_end + 1 + 4 * int(fields[lemmas_end])
            frames = fields[pointers_end + 1 :]
            definition, _, examples = gloss.partition('"')
            synset = synsets[pos + fields[0]] = Synset(
                pos,
                lexfiles[fields[1]],
                [word.partition("(")[0].replace("_", " ") for word in fields[4:lemmas_end:2]],
                definition.strip("; :"),
                examples,
                [(int(f), int(at, 16)) for f, at in zip(frames[1::3], frames[2::3], strict=True)],
            )
            pointers.append((synset, fields[lemmas_end + 1 : pointers_end]))
    for synset, fields in pointers:
        for at in range(0, len(fields), 4):
            symbol, offset, pos, ends = fields[at : at + 4]
            if symbol in _KEPT_POINTERS:
                target = synsets[pos.replace("s", "a") + offset]
                synset.pointers.append((symbol, target, int(ends[:2], 16), int(ends[2:], 16)))
    return synsets


def _read_senses(
    folder: Path, synsets: dict[str, Synset]
) -> dict[tuple[str, str], dict[Synset, float]]:
    """Also gives each synset its counts and its name."""
    numbered: dict[tuple[str, str], dict[int, Synset]] = defaultdict(dict)
    for key, offset, number, count in map(str.split, _lines(folder / "index.sense")):
        spelling, _, rest = key.partition("%")
        pos = _SENSE_KEY_POS[rest[0]]
        synset = synsets[pos + offset]
        lowered = spelling.replace("_", " ")
        for at, lemma in enumerate(synset.lemmas):
            if lemma.lower() == lowered:
                synset.counts[lemma] = int(count)
                numbered[lemma, pos][int(number)] = synset
                if at == 0:
                    synset.name = _name(spelling, pos, number)
    senses = {}
    for (lemma, pos), found in numbered.items():
        weights = {
            synset: synset.counts[lemma] + 2 / (1 + rank)
            for rank, (_, synset) in enumerate(sorted(found.items()))
        }
        if lemma.endswith(("er", "or")) and any(s.lexfile == "noun.artifact" for s in weights):
            # With no counts to go by, a toaster is a machine sooner than someone who toasts.
            for synset in weights:
                if synset.lexfile == "noun.person" and not synset.counts[lemma]:
                    weights[synset] /= 4
            weights = dict(sorted(weights.items(), key=lambda pair: -pair[1]))
        total = sum(weights.values())
        senses[lemma, pos] = {synset: weight / total for synset, weight in weights.items()}
    return senses


def _name(spelling: str, pos: str, number: str) -> str:
    # Marks are replaced, not dropped, so that 'hood and hood keep different names.
    stem = spelling.replace("'", ".").replace("/", "..")
    return f"*{'' if stem[0].isalnum() else '0'}{stem}.{pos}.{number}"
