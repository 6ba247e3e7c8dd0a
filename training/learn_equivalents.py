"""Learn the table by which a translation is compared with its source.

    python -m training.learn_equivalents CORPORA [--without PRODUCT...]

It aligns the words of every train file, keeps the pairs that are linked often enough, and then
counts how often each word finds none of its equivalents, or goes with a lone negation.
"""

import argparse
import functools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.engine.comparing.equivalents import Row, contexts, table_path, table_text
from iikae.engine.comparing.keys import is_listed, kind_and_key, negating, words_in
from iikae.project.learning.alignment import align
from nlcs.syntax.tokens import Token
from ontology_data.languages.spec import source_spec
from ontology_data.layers.knowledge import base_knowledge
from training.corpus import COLUMNS, pairs

MOST_PAIRS, MOST_WORDS = 20_000, 50
# A word that so many sentences have is grammar, and only slows the aligner down.
_GRAMMAR = 0.15
# A pair with fewer of its words linked is no translation.
_LEAST_LINKED = 0.3
# The pairs of a product count in full up to this many, and then by the square root.
_FULL_PRODUCT = 4000
# Equivalents need a share of either word's uses: less of it if several products agree.
_SHARE_ONCE, _SHARE_ALONE, _SHARE_AGREED = 0.02, 0.008, 0.001
# From this share an equivalent has full strength. It loses some for each factor of ten below.
_FULL_SHARE, _PER_DECADE = 0.1, 0.35
# What remains of the strength of a pair that was linked only once or twice.
_SELDOM = {1: 0.6, 2: 0.8}
# A word starts with some uses of which a share found nothing. One product adds only so many.
_PRIOR_USES, _PRIOR_MISSES, _USES_PER_PRODUCT = 6.0, 0.15, 15.0
_LEAST_IN_CONTEXT = 12
# A context is listed if it makes a word this much lighter.
_LIGHTER = 0.8
_NEGATION_PRIOR, _LEAST_NEGATIVE, _LEAST_IDIOMATIC, _IMPLIED_NEGATION = 10.0, 0.03, 0.5, 0.25


class Side(NamedTuple):
    """The keys of a sentence's words, and the positions of its negations. Code has no key."""

    keys: tuple[str, ...]
    negations: tuple[int, ...]


class Pair(NamedTuple):
    """A sentence and its translation, with the positions of the words that are linked."""

    sides: tuple[Side, Side]
    links: tuple[tuple[int, int], ...] = ()


Products = Mapping[str, Sequence[Pair]]


def product_of(corpus: str) -> str:
    """The product of a corpus: debian-faq is Debian's, and ui-office belongs to office."""
    return corpus.removeprefix("ui-").partition("-")[0]


def side_of(text: str, tokens: Sequence[Token], code: str) -> Side:
    """A sentence as the table sees it."""
    words = [word for token in tokens for word in words_in(token)]
    keys = tuple(_key(code, word.text, word[3:]) for word in words)
    return Side(keys, tuple(sorted(negating(text, words, source_spec(code)))))


@functools.cache
def _key(code: str, text: str, rest: tuple) -> str:
    vocabulary = base_knowledge().rules[code].lexicon
    kind, key = kind_and_key(Token(text, 0, 0, *rest), source_spec(code), vocabulary)
    return key if is_listed(kind, key) else ""


def read_products(folder: Path) -> dict[str, list[Pair]]:
    """The distinct pairs of each product, evenly thinned."""
    texts = defaultdict(list)
    for path in sorted(folder.rglob(f"*.{'-'.join(COLUMNS)}.train.tsv.xz")):
        corpus = path.name.partition(".")[0]
        texts[product_of(corpus)] += [tuple(row) for _, row in pairs(folder, corpus)]
    products = {}
    for product, rows in texts.items():
        rows = [row for row in dict.fromkeys(rows) if len(row[0].split()) <= MOST_WORDS]
        size = min(len(rows), MOST_PAIRS)
        products[product] = [_pair(rows[at * len(rows) // size]) for at in range(size)]
    return products


def _pair(texts: Sequence[str]) -> Pair:
    one, other = (
        side_of(text, source_spec(code).morphology.tokenize(text), code)
        for text, code in zip(texts, COLUMNS, strict=True)
    )
    return Pair((one, other))


def aligned(products: Products) -> dict[str, list[Pair]]:
    """The pairs with their links, and without those that are no translations."""
    everything = [(name, pair) for name, own in products.items() for pair in own]
    positions, words = [], []
    for side in (0, 1):
        sentences = [pair.sides[side].keys for _, pair in everything]
        spread = Counter(key for keys in sentences for key in set(keys))
        skipped = {"", *(key for key, n in spread.items() if n > _GRAMMAR * len(sentences))}
        kept = [[at for at, key in enumerate(keys) if key not in skipped] for keys in sentences]
        positions.append(kept)
        words.append([[keys[at] for at in own] for keys, own in zip(sentences, kept, strict=True)])
    found = defaultdict(list)
    links = align(list(zip(*words, strict=True)))
    for (name, pair), ones, others, own in zip(everything, *positions, links, strict=True):
        if own and len(own) >= _LEAST_LINKED * max(len(ones), len(others)):
            linked = tuple((ones[link.one], others[link.other]) for link in own)
            found[name].append(pair._replace(links=linked))
    return found


def _weighed(products: Products) -> Iterator[tuple[Sequence[Pair], float]]:
    for own in products.values():
        yield own, min(1.0, math.sqrt(_FULL_PRODUCT / len(own)))


class _Tally:
    """Counts over products: as they are, weighed by product, and of the products themselves."""

    def __init__(self) -> None:
        self.raw: Counter = Counter()
        self.weighed: Counter = Counter()
        self.products: Counter = Counter()

    def add(self, counts: Mapping, weight: float) -> None:
        for key, count in counts.items():
            self.raw[key] += count
            self.weighed[key] += count * weight
            self.products[key] += 1


def equivalents(products: Products) -> dict[str, dict[str, float]]:
    """For each word of the first language, those of the second with their strengths."""
    links, uses = _Tally(), (_Tally(), _Tally())
    for own, weight in _weighed(products):
        ends = ((p.sides[0].keys[a], p.sides[1].keys[b]) for p in own for a, b in p.links)
        links.add(Counter(ends), weight)
        for side, tally in enumerate(uses):
            tally.add(Counter(key for pair in own for key in pair.sides[side].keys), weight)
    found: dict[str, dict[str, float]] = defaultdict(dict)
    for (one, other), count in links.raw.items():
        fewer = min(uses[0].weighed[one], uses[1].weighed[other])
        # A word that is now and then left in its own letters should still be translated.
        share = links.weighed[one, other] / ((uses[0].weighed[one] if one == other else fewer) + 1)
        least = _SHARE_AGREED if links.products[one, other] > 1 else _SHARE_ALONE
        if share >= (least if count > 1 else _SHARE_ONCE):
            strength = 1 + _PER_DECADE * min(math.log10(share / _FULL_SHARE), 0.0)
            found[one][other] = strength * _SELDOM.get(count, 1.0)
    return found


def weights(
    products: Products, side: int, listed: Mapping[str, Mapping[str, float]]
) -> dict[str, float]:
    """How rare it is for each word to find no equivalent, and less so beside some neighbours."""
    uses, misses = _Tally(), _Tally()
    for own, weight in _weighed(products):
        seen, missed = [], defaultdict(float)
        for pair in own:
            keys, others = ("", *pair.sides[side].keys, ""), set(pair.sides[1 - side].keys)
            for before, key, after in zip(keys, keys[1:], keys[2:], strict=False):
                partners = listed.get(key)
                places = (key, (before, key, None), (None, key, after)) if partners else (key,)
                seen += places
                if key not in others:
                    found = map(partners.get, others & partners.keys()) if partners else ()
                    if miss := 1 - max(found, default=0.0):
                        for place in places:
                            missed[place] += miss
        uses.add(Counter(seen), weight)
        misses.add(missed, weight)

    def rarity(place: object, prior: float) -> float:
        size = min(uses.raw[place], _USES_PER_PRODUCT * uses.products[place])
        rate = misses.weighed[place] / uses.weighed[place]
        return -math.log((rate * size + prior * _PRIOR_USES) / (size + _PRIOR_USES))

    found = {
        key: rarity(key, _PRIOR_MISSES)
        for key, count in uses.raw.items()
        if isinstance(key, str) and key and count >= (2 if key in listed else _LEAST_IN_CONTEXT)
    }
    for place, count in uses.raw.items():
        if isinstance(place, tuple) and count >= _LEAST_IN_CONTEXT and uses.products[place] > 1:
            before, key, after = place
            weight = rarity(place, math.exp(-found[key]))
            if weight < found[key] - _LIGHTER:
                found[contexts(before, key, after)[before is None]] = weight
    return found


def negation_rates(products: Products, side: int) -> tuple[dict[str, float], dict[str, float]]:
    """How `negative` and how `idiomatic` each word is, where that is worth listing."""
    uses, answered, negated, unanswered = Counter(), Counter(), Counter(), Counter()
    for pair in (pair for own in products.values() for pair in own):
        own, other = pair.sides[side], pair.sides[1 - side]
        surplus = len(own.negations) - len(other.negations)
        present = {key for at, key in enumerate(own.keys) if at not in own.negations}
        uses.update(present)
        if surplus < 0:
            answered.update(present)
        keys = ("", *own.keys, "")
        near = {key for at in own.negations for key in own.keys[max(at - 4, 0) : at + 4]}
        near.update(key for at in own.negations for key in contexts(*keys[at : at + 3]))
        negated.update(near)
        if surplus > 0:
            unanswered.update(near)
    usual = sum(answered.values()) / sum(uses.values())
    implied = source_spec(COLUMNS[side]).implied_negation
    negative = {
        key: (answered[key] + _NEGATION_PRIOR * _IMPLIED_NEGATION * bool(implied.search(key)))
        / (count + _NEGATION_PRIOR)
        - usual
        for key, count in uses.items()
        if answered[key] > 2 or implied.search(key)
    }
    idiomatic = {key: n / (negated[key] + _NEGATION_PRIOR) for key, n in unanswered.items()}
    return (
        {key: rate for key, rate in negative.items() if rate >= _LEAST_NEGATIVE},
        {key: rate for key, rate in idiomatic.items() if rate >= _LEAST_IDIOMATIC and key},
    )


def table(products: Products) -> str:
    """The text of the table."""
    forward, backward = equivalents(products), defaultdict(dict)
    for one, others in forward.items():
        for other, strength in others.items():
            backward[other][one] = strength
    rows = {}
    for side, (code, listed) in enumerate(zip(COLUMNS, (forward, backward), strict=True)):
        found = weights(products, side, listed)
        negative, idiomatic = negation_rates(products, side)
        found |= {key: 0.0 for key in idiomatic if " " in key}
        rows[code] = {
            key: Row(
                max(weight, 0.0),
                negative.get(key, 0.0),
                idiomatic.get(key, 0.0),
                {} if side else forward.get(key, {}),
            )
            for key, weight in found.items()
        }
    return table_text(rows)


def main() -> None:
    """Write the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--without", nargs="*", default=[], help="products to leave out")
    parser.add_argument("--output", type=Path, default=table_path(*COLUMNS))
    options = parser.parse_args()
    products = read_products(options.corpora)
    kept = {name: own for name, own in products.items() if name not in options.without}
    options.output.write_text(table(aligned(kept)), encoding="utf-8")


if __name__ == "__main__":
    main()
