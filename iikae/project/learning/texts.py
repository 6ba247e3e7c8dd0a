"""Text as learning sees it: tagged without the grammar, spelled one way, and aligned by word."""

from __future__ import annotations

import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import attrs

from iikae.engine.reading import parser_for
from iikae.project.learning.alignment import align
from mapping_rules.lexicon import Lexicon
from nlcs.syntax.tokens import Token
from ontology_data.languages.spec import SourceSpec, source_spec
from ontology_data.languages.usage import Arc, Tagged
from ontology_data.layers.knowledge import Knowledge

# In a longer segment, words meet their translations too often by chance.
MOST_TOKENS, MOST_CHARACTERS = 120, 2000
# Where products differ, a standard spelling wins with this share of their sightings.
_LEAST_STANDARD = 0.1
# The dictionary helps to align a word that is seen no more often than this.
_RARE_WORD = 20

Segment = tuple[str, ...]
Links = Sequence[tuple[int, int]]


class Sentence(NamedTuple):
    """The tokens of a sentence, without their offsets, and a tagged word for each."""

    tokens: Sequence[Token]
    words: Sequence[Tagged]


@attrs.define(eq=False)
class Text:
    """Sentences in one or two languages, with the positions of the words that translate each other.

    Texts of different `product`s are independent witnesses. Only `prose` shows a language's habits.
    """

    languages: tuple[str, ...]
    domain: str
    segments: list[tuple[Sentence, ...]]
    product: str = ""
    prose: bool = True
    links: list[Links] = attrs.Factory(list)


def tokenized(segments: Iterable[Segment], codes: Sequence[str]) -> Iterator[list[list[Token]]]:
    """The tokens of each distinct segment that is short enough. Equal tokens are one object."""
    tokenizers = [source_spec(code).morphology.tokenize for code in codes]
    shared: dict[Token, Token] = {}
    for segment in dict.fromkeys(segments):
        if max(map(len, segment)) > MOST_CHARACTERS:
            continue
        sides = [tokenize(text) for tokenize, text in zip(tokenizers, segment, strict=True)]
        if all(0 < len(tokens) <= MOST_TOKENS for tokens in sides):
            bare = ((Token(t.text, 0, 0, *t[3:]) for t in tokens) for tokens in sides)
            yield [[shared.setdefault(token, token) for token in tokens] for tokens in bare]


def guided_arcs(spec: SourceSpec, sentences: Sequence[Sequence[Token]]) -> list[list[Arc]]:
    """The guide's first choice for each token."""
    guide = parser_for(spec).guide
    return [
        [
            Arc(guide.tags[tag], head, guide.relations[relation])
            for tag, head, relation in zip(
                *(costs.argmin(axis=1).tolist() for costs in advice), strict=True
            )
        ]
        for advice in guide.advise(sentences)
    ]


def tagged(
    segments: Sequence[Sequence[Sequence[Token]]],
    codes: Sequence[str],
    knowledge: Knowledge,
    arcs: Callable[[SourceSpec, Sequence[Sequence[Token]]], list[list[Arc]]] = guided_arcs,
) -> list[tuple[Sentence, ...]]:
    """Tokenized segments with their tags."""
    sides = []
    for side, code in enumerate(codes):
        spec, sentences = source_spec(code), [segment[side] for segment in segments]
        guess = functools.partial(arcs, spec)
        words = spec.usage.tag(sentences, guess, knowledge.rules[code].lexicon)
        sides.append(map(Sentence, sentences, words))
    return list(zip(*sides, strict=True))


def respell(texts: Sequence[Text]) -> None:
    """Give each word one spelling throughout some texts, which share their languages."""
    for side, code in enumerate(texts[0].languages):
        spellings = _settled_spellings(texts, side, source_spec(code))
        for text in texts if spellings else ():
            for at, segment in enumerate(text.segments):
                tokens, words = segment[side]
                if any(word.text in spellings for word in words):
                    words = [_respelled(word, spellings.get(word.text)) for word in words]
                    sides = [*segment[:side], Sentence(tokens, words), *segment[side + 1 :]]
                    text.segments[at] = tuple(sides)


def _settled_spellings(texts: Sequence[Text], side: int, spec: SourceSpec) -> dict[str, str]:
    """The spelling to use for each that is not it. Every product has one vote on a word."""
    seen: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    standard = set()
    for text in texts:
        tokens = itertools.chain.from_iterable(segment[side].tokens for segment in text.segments)
        for token, count in Counter(tokens).items():
            if variant := spec.usage.variant(token):
                seen[variant.word][text.product][token.text] += count
                standard.update([token.text] if variant.is_standard else [])
    settled = {}
    for products in seen.values():
        votes: dict[str, float] = defaultdict(float)
        for counts in products.values():
            for spelling, count in counts.items():
                votes[spelling] += count / counts.total() / len(products)
        chosen = [each for each in votes if each in standard and votes[each] >= _LEAST_STANDARD]
        rivals = chosen if chosen and len(products) > 1 else votes
        best = max(sorted(rivals), key=votes.__getitem__)
        settled.update({spelling: best for spelling in votes if spelling != best})
    return settled


def _respelled(word: Tagged, spelling: str | None) -> Tagged:
    if spelling is None:
        return word
    return word._replace(text=spelling, lemma=word.lemma.replace(word.text, spelling))


def link_words(texts: Sequence[Text], knowledge: Knowledge) -> None:
    """Align some texts together. They share their two languages."""
    codes = texts[0].languages
    lexicons = [knowledge.rules[code].lexicon for code in codes]
    segments = [segment for text in texts for segment in text.segments]
    units = [
        _units([segment[side] for segment in segments], source_spec(code), lexicons[side])
        for side, code in enumerate(codes)
    ]
    pairs = [(one.stems, other.stems) for one, other in zip(*units, strict=True)]
    aligned = zip(align(pairs, _known_pairs(pairs, lexicons)), *units, strict=True)
    for text in texts:
        text.links = [
            sorted({(one.positions[link.one], other.positions[link.other]) for link in links})
            for links, one, other in itertools.islice(aligned, len(text.segments))
        ]


class _Units(NamedTuple):
    """What a sentence is aligned by, and the token that each stem comes from."""

    stems: list[str]
    positions: list[int]


def _units(sentences: Sequence[Sentence], spec: SourceSpec, lexicon: Lexicon) -> list[_Units]:
    stems_of = functools.cache(lambda token: spec.usage.stems(token, lexicon))
    found = []
    for sentence in sentences:
        stems = list(map(stems_of, sentence.tokens))
        positions = [at for at, own in enumerate(stems) for _ in own]
        found.append(_Units([stem for own in stems for stem in own], positions))
    return found


def _known_pairs(
    pairs: Sequence[tuple[list[str], list[str]]], lexicons: Sequence[Lexicon]
) -> Iterator[tuple[str, str]]:
    """The rare stems that share a concept. A small memory has little else to go by."""
    by_concept: list[dict[str, list[str]]] = [defaultdict(list), defaultdict(list)]
    for side, lexicon in enumerate(lexicons):
        for stem, count in Counter(stem for pair in pairs for stem in pair[side]).items():
            for rule in lexicon.senses(stem) if count <= _RARE_WORD else ():
                by_concept[side][rule.concept].append(stem)
    for concept, stems in by_concept[0].items():
        yield from itertools.product(stems, by_concept[1].get(concept, ()))
