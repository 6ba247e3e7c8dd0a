"""What the rewriter learns from: a source alone, with suggested terms, or with its draft."""

import functools
import math
import random
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from iikae.engine.rewriting import notation
from iikae.engine.rewriting.notation import CAPITAL, DRAFT
from ontology_data.languages.spec import language_spec
from training.rewriter.pairs import Pair

Term = tuple[str, str]

# Manuals for end users count for more, and terse or loosely translated sources for less.
_WORTH = {
    "office": 1.8, "ui-office": 1.4, "react": 1.3, "angular": 1.3, "ui-apps": 1.3,
    "keycloak": 1.2, "ui-kde": 1.2, "ui-media": 1.2, "everyday": 1.2, "gimp": 1.1, "debian": 1.1,
    "suse": 1.1, "ui-blender": 0.8, "vim": 0.8, "manpages": 0.8, "git": 0.8, "lilypond": 0.8,
    "groonga": 0.7, "postgis": 0.7, "ui-gnu": 0.6, "ui-postgresql": 0.6, "scilab": 0.6,
}  # fmt: skip
_USUAL_SIZE = 12_000
_WITH_TERMS, _MOST_TERMS = 0.3, 3
_REQUEST = re.compile("ください|下さい")
_CLAUSE_START = re.compile(
    r"(?:^|, )(?:then |just |first |always |simply )?([a-z]+)(?:n't)? "
    r"(?!(?:of|is|are|can|will|has|you|I|must)\b)"
)


class Example(NamedTuple):
    to: str
    tags: list[str]
    source: str
    target: str
    weight: float


def family(product: str) -> str:
    """The manuals of one project count as one product."""
    return product if product.startswith("ui-") else product.split("-")[0]


def product_weights(pairs: Sequence[Pair]) -> dict[str, float]:
    """How often a product's pairs come in one pass, so that no large product rules."""
    sizes = Counter(family(pair.product) for pair in pairs)
    return {p: _WORTH.get(p, 1) * min(1.4, (_USUAL_SIZE / n) ** 0.4) for p, n in sizes.items()}


def plain_examples(pairs: Sequence[Pair], terms: Mapping[int, Sequence[Term]]) -> Iterator[Example]:
    """Each pair both ways, and again with some of the `terms` that are under its number."""
    chance, weights, verbs = random.Random(1), product_weights(pairs), _verbs(pairs)
    counts = Counter(term for each in terms.values() for term in each)
    for number, pair in enumerate(pairs):
        weight = weights[family(pair.product)]
        for to, tags in _tags(pair, verbs, chance).items():
            source, target = pair.sides(to)
            # A rare term is the one that the model must learn to take from the suggestion.
            own = [t for t in terms.get(number, ()) if chance.random() < 4 / math.sqrt(counts[t])]
            if marked := _with_terms(source, own[:_MOST_TERMS], to, chance):
                yield Example(to, tags, marked, target, weight * _WITH_TERMS)
            yield Example(to, tags, source, target, weight * (1 - _WITH_TERMS * bool(marked)))


def drafted_examples(
    pairs: Sequence[Pair], drafts: Mapping[tuple[int, str], str], weight: float
) -> Iterator[Example]:
    """The pairs that have a draft, which is under their number and its language."""
    chance, verbs = random.Random(2), _verbs(pairs)
    for (number, to), draft in drafts.items():
        source, target = pairs[number].sides(to)
        tags = _tags(pairs[number], verbs, chance)[to]
        yield Example(to, tags, f"{source} {DRAFT} {draft}", target, weight)


def _tags(pair: Pair, verbs: set[str], chance: random.Random) -> dict[str, list[str]]:
    """The mood is told only now and then, so that the model can also choose it."""
    register = "interface" if pair.product.startswith("ui-") else "prose"
    register = "everyday" if pair.product == "everyday" else register
    style = language_spec("ja").style_of(pair.japanese) or (
        "polite" if chance.random() < 0.85 else "plain"
    )
    commands = {
        "ja": bool(_REQUEST.search(pair.japanese)),
        "en": any(word in verbs for word in _CLAUSE_START.findall(pair.english)),
    }
    tags = {"ja": ["to-ja", register, style], "en": ["to-en", register]}
    for to, is_command in commands.items():
        is_sentence = to == "ja" or pair.english.endswith((".", ":"))
        if is_sentence and chance.random() < (0.6 if is_command else 0.3):
            tags[to].append("command" if is_command else "statement")
    return tags


def _verbs(pairs: Sequence[Pair]) -> set[str]:
    """The words that start an English command: those that follow both a modal and "to"."""
    from lemminflect import getAllLemmas

    text = "\n".join(pair.english for pair in pairs)
    counts = Counter(re.findall(r"\b(?:can|must|should|will) ([a-z]+)", text))
    verbs = {w for w, n in counts.items() if n >= 5 and w in getAllLemmas(w).get("VERB", ())}
    return verbs - {"still", "like", "well", "further", "even"} | {"please", "never"}


def _with_terms(source: str, terms: Sequence[Term], to: str, chance: random.Random) -> str | None:
    places = []
    for english, japanese in terms:
        ours, theirs = (english, japanese) if to == "ja" else (japanese, english.lower())
        found = _place(source, ours)
        if found and all(found[1] <= start or end <= found[0] for start, end, _ in places):
            places.append((*found, _lemma(theirs) if chance.random() < 0.4 else theirs))
    for start, end, theirs in sorted(places, reverse=True):
        term = notation.suggestion(source[start:end], notation.spell(theirs, to == "en"))
        source = f"{source[:start].rstrip()} {term}{source[end:]}".lstrip()
    return source if places else None


def _place(source: str, term: str) -> tuple[int, int] | None:
    """Where a term stands in a spelled text, if it does just once."""
    if term.isascii():
        words = (f"(?:{CAPITAL} )?{re.escape(word)}" for word in term.lower().split())
        if term.split()[0].lower() not in source:
            return None
        if " " in term:
            found = list(re.finditer(rf"(?<!\S){' '.join(words)}\b", source))
            return found[0].span() if len(found) == 1 else None
        term = term.lower()
    start = source.find(term)
    end = start + len(term)
    if source.count(term) != 1:
        return None
    if term.isascii() and (source[start - 1 : start].strip() or source[end : end + 1].isalpha()):
        return None
    return start - 2 * source.endswith(f"{CAPITAL} ", 0, start), end


@functools.cache
def _lemma(term: str) -> str:
    from lemminflect import getAllLemmas

    *before, last = term.split(" ")
    lemmas = [each for found in getAllLemmas(last).values() for each in found]
    return " ".join([*before, min(lemmas, key=len, default=last)])
