"""Read interface strings, which are too short to explain themselves, by their conventions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal

import attrs

from iikae.engine.discourse import Discourse
from iikae.engine.reading import CLOSE, CLOSE_RIVAL, Analysis, Reader
from iikae.engine.register import INTERFACE
from nlcs.concepts.concept import Concept
from nlcs.syntax.features import CAT, ROOT, FeatureStructure
from nlcs.syntax.morphology import END, NOUN
from nlcs.syntax.tokens import Token
from ontology_data.layers import labels
from ontology_data.layers.preferences import is_built_in
from paraphrase.entailment import has, is_clause

Use = Literal["command", "thing", "state", "description"]

# The words of a context or a comment that tell a string's use. The first that is found holds.
_HINTS: tuple[tuple[Use, re.Pattern[str]], ...] = (
    ("command", re.compile(r"\b(?:verb|imperative)\b")),
    ("thing", re.compile(r"\bnoun\b")),
    ("state", re.compile(r"\b(?:adjective|adj|state|status)\b")),
    ("description", re.compile(r"\b(?:tool ?tip|whats ?this|status ?tip|description|summary)\b")),
    ("command", re.compile(r"\b(?:action|button|btn|command|menu ?item|inmenu)\b")),
    ("thing", re.compile(r"\b(?:column|category|field)\b")),
)
# The values that a message appends to itself, over a letter for each token: "Cannot open it: %s".
_APPENDED = re.compile(r'(?<=[wv"])(?::"?v"?)+\.?$')
_PLACEHOLDER = re.compile(r"[\ue000-\uf8ff%{$]")
_ENDINGS = {":": "colon", "...": "dots", "…": "dots"}
_FEATURES = {
    "command": {CAT: "v", "MOOD": "imp", END: "none"},
    "thing": {CAT: "n"},
    "state": {CAT: "adj"},
}
_SMALL_WORD = 4
_LONGEST_LABEL = 9
# What a reading gains by agreeing with the hint or the first word, and a listed label by itself.
_EXPECTED, _LISTED = 2.5, 3.0
# Short strings are cheap to parse, and the guide knows little of them, so the search goes wider.
_MARGIN, _SHORT = 4.0, 5


def margin(tokens: Sequence[Token]) -> float | None:
    """How far to look for readings of an interface string."""
    return _MARGIN if len(tokens) <= _SHORT else None


def worded_part(tokens: list[Token]) -> list[Token]:
    """A message without the colon and the placeholders that end it, which stay as they are."""
    appended = _APPENDED.search("".join(map(_shape, tokens)))
    return tokens[: appended.start()] if appended else tokens


def _shape(token: Token) -> str:
    if token.kind == "punctuation":
        return '"' if token.text in "\"'()「」" else token.text[0]
    return "v" if _PLACEHOLDER.match(token.text) else "w"


def in_sentence_case(tokens: list[Token], reader: Reader) -> list[Token]:
    """A label's tokens without the capitals of title case, which would pass for names."""
    words = [token.text for token in tokens if token.kind == "word"][1:]
    if any(_is_small_content_word(word, reader) for word in words) or tokens[-1].text == ".":
        return tokens
    lowered = [token._replace(text=token.text.lower()) for token in tokens]
    common = {
        position
        for word in reader.parser.words(lowered, reader.rules.lexicon)
        if word.features[ROOT].islower() and not word.features[ROOT].startswith("@")
        for position in range(word.first, word.last)
    }
    # The first word keeps its capital, unless that makes it the name of a button: "Next Page".
    if not any(each.category == "label" for each in reader.rules.lexicon(tokens[0].text)):
        common.discard(0)
    return [
        lowered[position] if position in common and token.text[1:].islower() else token
        for position, token in enumerate(tokens)
    ]


def _is_small_content_word(word: str, reader: Reader) -> bool:
    """Whether title case would have given a word a capital."""
    is_noun = any(each.category == NOUN and not each.cost for each in reader.rules.lexicon(word))
    return word.islower() and (len(word) > _SMALL_WORD or (len(word) == _SMALL_WORD and is_noun))


def customary_senses(tokens: Sequence[Token], reader: Reader, to: str) -> Discourse:
    """A fresh memory that favours, for each word, the sense and wording that it has as a label.

    "Play" is 再生 on a button, so "Do not play" is about no game.
    """
    discourse = Discourse(reader.knowledge.ontology)
    if not to:
        return discourse
    source, target = reader.rules.lexicon, reader.knowledge.rules[to].lexicon
    for root in dict.fromkeys(each.features[ROOT] for each in reader.parser.words(tokens, source)):
        listed = [each for each in source.senses(labels.key([root])) if labels.is_core(each)]
        customary = {rule.word for each in listed[:1] for rule in target.words(each.concept)}
        for sense in source.senses(root) if customary else ():
            words = target.words(sense.concept)
            if not all(map(is_built_in, (sense, *words))):
                break
            if matching := [rule for rule in words if rule.word in customary]:
                discourse.senses[root] = sense.concept
                if sense.category == NOUN:
                    discourse.words[sense.concept] = matching[0].word
                break
    return discourse


def hinted_use(hint: str) -> Use | None:
    """What a context, a comment or a key such as `saveButton` says that a string is."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]", " ", hint).lower()
    return next((use for use, pattern in _HINTS if pattern.search(words)), None)


def as_interface(
    analyses: Sequence[Analysis],
    tokens: Sequence[Token],
    hint: str,
    is_first: bool,
    reader: Reader,
    to: str,
) -> list[Analysis]:
    """The readings of an interface string, ranked by what such a string tends to be."""
    use = hinted_use(hint)
    expected = "command" if use == "description" else use or _usual_use(tokens, reader)
    ranked = list(analyses)
    if not (ranked[0].confirmed or ranked[0].settled):
        ranked = [
            attrs.evolve(each, cost=each.cost - _EXPECTED * _fits(each, expected))
            for each in ranked
        ]
        if use and not any(_fits(each, use) for each in ranked):
            ranked += filter(None, [_as_hinted(ranked[0], tokens, use, reader)])
        ranked += filter(None, [_listed(ranked, tokens, use, reader, to)])
        ranked.sort(key=lambda each: each.cost)
    is_close = len(ranked) > 1 and ranked[1].cost - ranked[0].cost < CLOSE
    # A tooltip describes what its control does, though English words it as a command.
    describes = use == "description" or (
        use is None and is_first and (tokens[-1].text == "." or len(tokens) > _LONGEST_LABEL)
    )
    return [
        attrs.evolve(
            each,
            doubts=(
                *(doubt for doubt in each.doubts if doubt != CLOSE_RIVAL),
                *[CLOSE_RIVAL] * (is_close and each is ranked[0]),
            ),
            conventions=(INTERFACE, "description" if describes else "label"),
        )
        for each in ranked
    ]


def _usual_use(tokens: Sequence[Token], reader: Reader) -> Use | None:
    if sum(token.kind != "punctuation" for token in tokens) < 2:
        return None
    is_verb = labels.opens_command(reader.language.folder, tokens[0].text)
    return None if is_verb is None else "command" if is_verb else "thing"


def _fits(analysis: Analysis, use: Use | None) -> bool:
    concept: Concept = analysis.concept
    if analysis.reading.glued:
        return False
    if use == "command":
        return has(concept, "mood", "*imperative")
    if use == "thing":
        return not is_clause(concept)
    return use == "state" and (concept.is_a("*attribute") or has(concept, "voice", "*passive"))


def _as_hinted(
    best: Analysis, tokens: Sequence[Token], use: Use, reader: Reader
) -> Analysis | None:
    """A single word in the part of speech that its hint names, which the parse may have missed."""
    word, features = tokens[0].text.lower(), _FEATURES.get(use)
    categories = [each.category for each in reader.rules.lexicon(word)]
    if len(tokens) > 1 or features is None or features[CAT] not in categories:
        return None
    structure = FeatureStructure({ROOT: word, **features}, (tokens[0].start, tokens[0].end))
    return attrs.evolve(reader.as_word(structure, best.domain), cost=best.cost - _EXPECTED)


def _listed(
    analyses: Sequence[Analysis], tokens: Sequence[Token], use: Use | None, reader: Reader, to: str
) -> Analysis | None:
    """The reading as one of the customary labels, unless the user has a word in the string."""
    ending = _ENDINGS.get(tokens[-1].text)
    words = tokens[:-1] if ending else tokens
    key = labels.key([token.text for token in words])
    rules = reader.rules.lexicon.senses(key) if words and to else ()
    if not rules or not reader.knowledge.rules[to].lexicon.words(rules[0].concept):
        return None
    kind = reader.knowledge.ontology[rules[0].concept].kind_for().names
    if use and any(parent in kind for each, parent in labels.PARENTS.items() if each != use):
        return None
    if use == "state" and labels.PARENTS["thing"] not in kind:
        return None
    for rule, _ in (choice for each in analyses for choice in each.interpretation.choices):
        said = reader.knowledge.rules[to].lexicon.words(rule.concept)
        if not all(map(is_built_in, (rule, *said))):
            return None
    features = {ROOT: key, **rules[0].features, **({END: ending} if ending else {})}
    structure = FeatureStructure({**features}, (words[0].start, words[-1].end))
    label = reader.as_word(structure, analyses[0].domain)
    return attrs.evolve(label, cost=min(each.cost for each in analyses) - _LISTED)
