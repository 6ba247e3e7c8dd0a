"""Clean sentence pairs of the train files, with placeholders for their code and numbers."""

import lzma
import random
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from iikae.engine.rewriting.notation import CODE_PLACEHOLDERS, NUMBER_PLACEHOLDERS, SIGNS
from iikae.engine.rewriting.placeholders import assign, hidden, literals, places
from ontology_data.languages.literals import fold

# These products, and every hundredth line of the others, are kept to tune the search on.
HELD_OUT_PRODUCTS = ("aptitude", "gnucash", "phpmyadmin", "rust-course")
HELD_OUT_LINES = 100

_MAY_BE_MASKED = re.compile(r"[^A-Za-z ,.']|[a-z][A-Z]|\.\w|[A-Z]{3}[a-z]")
_ENGLISH_END = re.compile(r"(?<=[a-z)`][.?!])(?<!e\.g\.)(?<!i\.e\.)(?<!etc\.) +(?=[A-Z`*])")
_JAPANESE_END = re.compile(r"(?<=。)(?![」)]|$) *")
_JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
_KATAKANA = re.compile("[ァ-ヶー]{3,}")
_ACCELERATOR = re.compile(r" ?\([_&~][A-Za-z0-9]\)")
_DIGITS = re.compile(r"\d\d+")
_RESERVED = re.compile(f"[⟦⟧{''.join(SIGNS)}`]")


class Pair(NamedTuple):
    product: str
    english: str
    japanese: str

    def sides(self, to: str) -> tuple[str, str]:
        """The source and the target."""
        return (self.english, self.japanese) if to == "ja" else (self.japanese, self.english)


def sentence_pairs(folder: Path, held_out: bool = False) -> Iterator[Pair]:
    """The distinct pairs to learn from, or those that are held out."""
    seen = set()
    for path in sorted(folder.rglob("*.en-ja.train.tsv.xz")):
        product = path.name.split(".")[0]
        for number, line in enumerate(lzma.decompress(path.read_bytes()).decode().split("\n")):
            is_held = product in HELD_OUT_PRODUCTS or number % HELD_OUT_LINES == 0
            if is_held != held_out or line.count("\t") != 1:
                continue
            for sides in _split(*line.split("\t")):
                if sides not in seen:
                    seen.add(sides)
                    yield Pair(product, *sides)


def _split(english: str, japanese: str) -> Iterable[tuple[str, str]]:
    """Sentence by sentence. A pair with more sentences on one side is kept only if it is short."""
    ours, theirs = _ENGLISH_END.split(english), _JAPANESE_END.split(japanese)
    if len(ours) == len(theirs):
        return zip(ours, theirs, strict=True)
    return [(english, japanese)] if len(ours) + len(theirs) == 3 else []


def masked(pair: Pair, chance: random.Random) -> Pair | None:
    """The pair with placeholders for what both sides spell alike, or None if it is a loose one."""
    english, japanese = fold(pair.english), _tidy(pair.japanese, pair.english)
    written = {}
    for part in literals(english) if _MAY_BE_MASKED.search(english) else ():
        # A translator may drop the marks around code.
        if found := [each for each in (part, part.strip("`*")) if places(japanese, each)]:
            written[part] = found[0]
    # Any placeholder may come first, so that each is learned as well as the others.
    pools = (chance.sample(each, len(each)) for each in (CODE_PLACEHOLDERS, NUMBER_PLACEHOLDERS))
    ours = assign(written, *pools)
    if ours is None:
        return None
    theirs = {written[part]: placeholder for part, placeholder in ours.items()}
    result = Pair(pair.product, hidden(english, ours), hidden(japanese, theirs))
    return result if _is_close(result) else None


def _tidy(japanese: str, english: str) -> str:
    """One way to punctuate, since house styles would only be noise."""
    if re.search("[ｦ-ﾟ]", japanese):
        japanese = unicodedata.normalize("NFKC", japanese)
    japanese = _ACCELERATOR.sub("", fold(japanese))
    japanese = re.sub(r"(?<=[ぁ-ヿ一-鿿]), ?", "、", japanese)
    japanese = re.sub(r"(?<=[ぁ-ヿ一-鿿])\.(?![.\w])", "。", japanese)
    ending = english.rstrip()[-1:]
    if ending == ":" and japanese.endswith("。"):
        return japanese[:-1] + ":"
    return japanese


def _is_close(pair: Pair) -> bool:
    english, japanese = (re.sub("⟦.⟧", "#", side) for side in pair[1:])
    if _RESERVED.search(english + japanese) or _JAPANESE.search(english):
        return False
    letters = len(_JAPANESE.findall(japanese))
    latin = sum(each.isascii() and each.isalpha() for each in japanese)
    size = 2 * letters + latin + japanese.count("#")
    ratio = (size + 12) / (len(english) + 12)
    return (
        letters > 0
        and latin < 4 * letters + 8
        and 0.55 < ratio < 1.75
        and english.count("#") == japanese.count("#")
        and japanese.count("(") <= english.count("(") + english.count(",")
        and (
            pair.product == "everyday"
            or sorted(_DIGITS.findall(english)) == sorted(_DIGITS.findall(japanese))
        )
    )


def long_vowels(texts: Iterable[str]) -> dict[str, str]:
    """One spelling for each loanword that is written both with a final ー and without."""
    counts = Counter(word for text in texts for word in _KATAKANA.findall(text))
    spellings = {}
    for word, count in counts.items():
        longer = counts[word + "ー"]
        if min(count, longer) < 4 or word.endswith("ー"):
            continue
        if word[-1] in "タダバザサナラヤャパマカガワァア" and longer > 0.08 * count:
            spellings[word] = word + "ー"
        elif word[-1] in "ィリ" and count > longer:
            spellings[word + "ー"] = word
    return spellings


def respelled(text: str, spellings: dict[str, str]) -> str:
    """A text in which each loanword, or the last word of a compound, has its one spelling."""

    def respell(match: re.Match[str]) -> str:
        word = match[0]
        cuts = (0, *range(2, len(word) - 2))
        cut = next((cut for cut in cuts if word[cut:] in spellings), None)
        return word if cut is None else word[:cut] + spellings[word[cut:]]

    return _KATAKANA.sub(respell, text)
