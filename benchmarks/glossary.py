"""How often glossary terms come out as the glossary says, both ways.

Terms are mined from parallel text: English phrases of one to three words, each with the run of
Japanese nouns that shares the most sentence pairs with it. They get no part of speech.
"""

from __future__ import annotations

import argparse
import csv
import itertools
import random
import re
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path

from iikae import Translator
from iikae.engine.reading import parser_for
from ontology_data.languages.english.morphology import inflection
from ontology_data.languages.spec import source_spec

Pair = tuple[str, str]
_MINED_PAIRS = 12_000
_TIMED_PAIRS = 150
_WARMING_PAIRS = 20
_LEAST_COUNT = 6
_LEAST_DICE = 0.5
_KATAKANA = "ァ-ヶー"


def english_phrases(text: str) -> set[str]:
    spec = source_spec("en")
    grammatical = parser_for(spec).index.words
    words = [token.text.lower() for token in spec.morphology.tokenize(text)]
    runs = itertools.groupby(words, lambda w: w.isalpha() and len(w) > 2 and w not in grammatical)
    return {" ".join(part) for fits, run in runs if fits for part in _parts(list(run))}


def japanese_phrases(text: str) -> set[str]:
    tokens = source_spec("ja").morphology.tokenize(text)
    runs = itertools.groupby(tokens, lambda t: t.kind == "word" and t.tag[0] in ("名詞", "接尾辞"))
    found = ("".join(p) for fits, run in runs if fits for p in _parts([t.text for t in run]))
    return {phrase for phrase in found if len(phrase) > 1}


def _parts(words: list[str]) -> list[list[str]]:
    spans = itertools.combinations(range(len(words) + 1), 2)
    return [words[start:end] for start, end in spans if end - start <= 3]


def mine(pairs: list[Pair], count: int, chance: random.Random) -> list[Pair]:
    """Term pairs, each term used once, drawn from all that co-occur well enough."""
    english, japanese = Counter[str](), Counter[str]()
    together: dict[str, Counter[str]] = defaultdict(Counter)
    for en, ja in chance.sample(pairs, min(_MINED_PAIRS, len(pairs))):
        left, right = sorted(english_phrases(en)), sorted(japanese_phrases(ja))
        english.update(left)
        japanese.update(right)
        for phrase in left:
            together[phrase].update(right)
    terms: dict[str, str] = {}
    for en, partners in together.items():
        is_inflected = any(
            lemma != en.split()[-1] for lemma, _ in inflection.analyses(en.split()[-1])
        )
        if english[en] >= _LEAST_COUNT and partners and not is_inflected:
            dice, _, ja = max(
                (2 * n / (english[en] + japanese[j]), len(j), j) for j, n in partners.items()
            )
            if dice >= _LEAST_DICE:
                terms.setdefault(ja, en)
    return [(en, ja) for ja, en in chance.sample(sorted(terms.items()), count)]


def pattern(term: str, language: str, inflected: bool = False) -> str:
    """An occurrence: a whole English word or its plural, or Japanese outside a longer loanword."""
    if language == "ja":
        edges = [f"[{_KATAKANA}]" if re.match(f"[{_KATAKANA}]", c) else "(?!)" for c in term]
        return term if inflected else f"(?<!{edges[0]}){term}(?!{edges[-1]})"
    tags = ("NNS", "VBZ", "VBD", "VBN", "VBG") if inflected else ("NNS",)
    forms = (
        "|".join({word, *(inflection.inflect(word, tag) or word for tag in tags)})
        for word in term.split()
    )
    return r"(?<![A-Za-z])" + " ".join(f"(?:{each})" for each in forms) + r"(?![A-Za-z])"


def occurrences(text: str, finder: re.Pattern[str], language: str) -> Counter[int]:
    """The longest terms, counted by their number, outside code and addresses."""
    for token in source_spec(language).morphology.tokenize(text):
        if token.kind == "literal":
            text = text[: token.start] + "#" * (token.end - token.start) + text[token.end :]
    return Counter((match.lastindex or 0) - 1 for match in finder.finditer(text))


def measure(
    translator: Translator, terms: list[Pair], texts: list[str], to: str, each: int, show: bool
) -> str:
    source, side = ("en", 0) if to == "ja" else ("ja", 1)
    terms = sorted(terms, key=lambda term: -len(term[side]))
    finder = re.compile("|".join(f"({pattern(t[side], source)})" for t in terms), re.IGNORECASE)
    chosen, seen = [], Counter[int]()
    for text in texts:
        if any(seen[(match.lastindex or 0) - 1] < each for match in finder.finditer(text)):
            found = occurrences(text, finder, source)
            chosen.append((text, found))
            seen.update(found.keys())
    right = total = 0
    results = translator.translate_all((text for text, _ in chosen), to, source)
    for (text, found), result in zip(chosen, results, strict=True):
        for number, wanted in found.items():
            target = pattern(terms[number][1 - side], to, inflected=True)
            kept = min(len(re.findall(target, result.text, re.IGNORECASE)), wanted)
            right, total = right + kept, total + wanted
            if show and kept < wanted:
                print(terms[number], text, result.text, sep="\n    ")
    return f"to {to}: {right}/{total} = {right / total:.1%} in {len(chosen)} sentences"


def speed(terms: list[Pair], pairs: list[Pair], size: int, folder: str) -> None:
    """Time the same sentences with no glossary, and with the terms padded by their compounds."""
    compounds = (
        (" ".join(en), "".join(ja))
        for en, ja in (zip(*each, strict=True) for each in itertools.product(terms, repeat=3))
    )
    path = written([*terms, *itertools.islice(compounds, size - len(terms))], folder)
    plain, start = Translator(), time.process_time()
    own = Translator(glossary=path)
    print(f"{size} terms load in {time.process_time() - start:.1f} s")
    for to, side in (("ja", 0), ("en", 1)):
        seconds = {plain: 0.0, own: 0.0}
        for number, pair in enumerate(pairs[:_TIMED_PAIRS]):
            for translator in (plain, own) if number % 2 else (own, plain):
                start = time.process_time()
                translator.translate(pair[side], to)
                seconds[translator] += (time.process_time() - start) * (number >= _WARMING_PAIRS)
        print(f"to {to}: {seconds[plain]:.1f} s without, {seconds[own]:.1f} s with the glossary")


def written(terms: list[Pair], folder: str) -> Path:
    with (path := Path(folder, "terms.csv")).open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([("en", "ja"), *terms])
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, nargs="+", help="English, a tab, and Japanese")
    parser.add_argument("--terms", type=int, default=200)
    parser.add_argument("--each", type=int, default=3, help="sentences for each term, at least")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--without", action="store_true", help="translate with no glossary")
    parser.add_argument("--show", action="store_true", help="print the misses")
    parser.add_argument("--speed", type=int, metavar="SIZE", help="time a glossary of this size")
    options = parser.parse_args()
    rows = (line.split("\t") for path in options.corpora for line in path.read_text().split("\n"))
    pairs = [(row[0], row[1]) for row in rows if len(row) > 1]
    chance = random.Random(options.seed)
    terms = mine(pairs, options.terms, chance)
    chance.shuffle(pairs)
    with tempfile.TemporaryDirectory() as folder:
        if options.speed:
            speed(terms, pairs, options.speed, folder)
            return
        translator = Translator(glossary=None if options.without else written(terms, folder))
    for to, side in (("ja", 0), ("en", 1)):
        texts = [pair[side] for pair in pairs[: 2 * _MINED_PAIRS]]
        print(measure(translator, terms, texts, to, options.each, options.show))


if __name__ == "__main__":
    main()
