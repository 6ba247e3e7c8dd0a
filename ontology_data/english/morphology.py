"""English words: from tokens to leaves of the grammar, and from roots to spellings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from nlcs.features import ROOT
from nlcs.morphology import LITERAL, NAME, STRING, UNKNOWN, Entry, Vocabulary, Word
from nlcs.tokens import Token
from ontology_data.english import inflection, numbers
from ontology_data.english.spelling import spell
from ontology_data.english.tokenizer import tokenize

_LONGEST_TERM = 6
_NOUN_TAGS = ("NN", "NNP")
# For each Penn tag of an inflected word: category, form, features and the guide's tags.
_INFLECTED: dict[str, tuple[str, str, dict[str, str], tuple[str, ...]]] = {
    "NNS": ("n", "", {"NUM": "pl"}, ("NNS", "NNPS")),
    "VB": ("v", "base", {}, ("VB",)),
    "VBP": ("v", "fin", {}, ("VBP",)),
    "VBZ": ("v", "fin", {"AGR": "3sg"}, ("VBZ",)),
    "VBD": ("v", "fin", {"TENSE": "past"}, ("VBD",)),
    "VBN": ("v", "en", {}, ("VBN",)),
    "VBG": ("v", "ing", {}, ("VBG",)),
    "JJR": ("adj", "graded", {"COMPARE": "more"}, ("JJR", "RBR")),
    "JJS": ("adj", "graded", {"COMPARE": "most"}, ("JJS", "RBS")),
    "RBR": ("adv", "graded", {"COMPARE": "more"}, ("JJR", "RBR")),
    "RBS": ("adv", "graded", {"COMPARE": "most"}, ("JJS", "RBS")),
}
_PLAIN_TAGS = {
    "n": _NOUN_TAGS,
    "adj": ("JJ", "NNP", "VBN", "VBG"),
    "adv": ("RB", "RP", "UH"),
    "pro": ("PRP", "DT", "NN", "WP", "WDT", "CD", "JJ"),
    "proadv": ("RB", "WRB"),
}
# Object, possessive and reflexive forms.
_PRONOUNS = {
    "I": ("me", "my", "myself"),
    "you": ("you", "your", "yourself"),
    "he": ("him", "his", "himself"),
    "she": ("her", "her", "herself"),
    "it": ("it", "its", "itself"),
    "we": ("us", "our", "ourselves"),
    "they": ("them", "their", "themselves"),
    "who": ("who", "whose", ""),
}
_REFLEXIVES = {forms[2] for forms in _PRONOUNS.values()} | {"yourselves", "oneself"}
_LONG_ADJECTIVE = re.compile(
    r"(?:[aeiouy]+[^aeiouy]+){2}[aeiouy]*[^y]$|[aeiouy][^aeiouy]+[aeiou]+[^aeiouy]+e?$"
)
_UNKNOWN_COST = 5.0
_TERM_BONUS = -1.3
# The guide sees "by chance" as a prepositional phrase, and charges for an adverb in its place.
_SET_PHRASE_BONUS = -2.0
# Within an idiom, the lexicon writes these for any possessive or reflexive pronoun.
_ONES, _ONESELF = "one's", "oneself"
_IN_IDIOM = {forms[1]: _ONES for forms in _PRONOUNS.values() if forms[2]} | dict.fromkeys(
    _REFLEXIVES, _ONESELF
)


class EnglishMorphology:
    """Implements `nlcs.morphology.Morphology`."""

    comma = ","
    tokenize = staticmethod(tokenize)
    spell = staticmethod(spell)

    def is_comma(self, token: Token) -> bool:
        return token.text == ","

    def words(self, tokens: Sequence[Token], vocabulary: Vocabulary) -> Iterator[Word]:
        is_title = _is_title(tokens)
        for start, token in enumerate(tokens):
            found = list(numbers.read(tokens, start))
            for end in range(start + 1, min(start + _LONGEST_TERM, len(tokens)) + 1):
                found += _known(tokens, start, end, vocabulary)
            labelled = (
                start > 0
                and token.text[0].isupper()
                and not is_title
                and tokens[start - 1].text not in (":", '"')
            )
            for word in found:
                content = (
                    word.category in ("n", "v", "adj", "adv") and word.features[ROOT].islower()
                )
                yield (
                    word._replace(features={**word.features, "MARKS": "label"})
                    if labelled and content and word.features[ROOT][0] != "@"
                    else word
                )
            yield from _open_words(
                token, start, [word for word in found if word.last == start + 1], labelled
            )

    def inflect(
        self, root: str, category: str, form: str, features: Mapping[str, str]
    ) -> str | None:
        text = numbers.write(root, features) or features.get(STRING, root)
        if form == "gen":
            return _PRONOUNS[root][1] if root in _PRONOUNS else None
        if category == "pro" and root in _PRONOUNS:
            return root if features.get("CASE") == "nom" else _PRONOUNS[root][0]
        if root.startswith("@") and root != UNKNOWN:
            return text if form == "" else None
        if root == "self" and category == "pro":
            return "oneself"
        inflected = _inflect(text, category, form, features)
        if inflected and features.get("MARKS") == "label":
            return " ".join(word[:1].upper() + word[1:] for word in inflected.split(" "))
        return inflected


def citation(word: str, features: Mapping[str, str]) -> str:
    """The lexicon's form of a word in a rule, which may be given as a participle."""
    if features.get("FORM") == "prsprt":
        return next((lemma for lemma, tag in inflection.analyses(word) if tag == "VBG"), word)
    return word


def _inflect(text: str, category: str, form: str, features: Mapping[str, str]) -> str | None:
    if form == "ly":
        return inflection.adverb(text)
    if form == "graded":
        tag = ("JJ" if category == "adj" else "RB") + {"more": "R", "most": "S"}.get(
            features.get("COMPARE", ""), ""
        )
        return None if _LONG_ADJECTIVE.search(text) else inflection.inflect(text, tag)
    if form:
        first, space, rest = text.partition(" ")
        return _verb(first, form, features) + space + _agreeing(rest, features)
    if (
        features.get("NUM") == "pl"
        and "COUNT" not in features
        and (category == "n" or text == "one")
    ):
        head, of, rest = text.partition(" of ")
        before, space, last = head.rpartition(" ")
        return f"{before}{space}{inflection.inflect(last, 'NNS')}{of}{rest}"
    return text


def _agreeing(words: str, features: Mapping[str, str]) -> str:
    """The rest of an idiom, with the pronouns of its subject: "do my best"."""
    subject = features.get("SUBJ.ROOT", "you")
    _, possessive, reflexive = _PRONOUNS.get(subject, _PRONOUNS["they"])
    return words.replace(_ONES, possessive).replace(_ONESELF, reflexive or _ONESELF)


def _verb(lemma: str, form: str, features: Mapping[str, str]) -> str:
    person = features.get("SUBJ.PERS")
    plural = (
        features.get("SUBJ.NUM") == "pl"
        or person == "2"
        or features.get("SUBJ.CONJ") in ("and", "both")
    )
    tag = {"base": "VB", "en": "VBN", "ing": "VBG"}.get(form)
    if tag is None:
        tag = "VBD" if features.get("TENSE") == "past" else "VBP" if plural or person else "VBZ"
    if lemma == "be" and tag == "VBD" and plural:
        return "were"
    if lemma == "be" and tag == "VBP" and not plural:
        return "am"
    return inflection.inflect(lemma, tag) or lemma


def _is_title(tokens: Sequence[Token]) -> bool:
    """Whether capitals say nothing, because every long word has one."""
    words = [token.text for token in tokens if token.kind == "word" and len(token.text) > 4]
    return tokens[-1].text != "." and all(word[0].isupper() for word in words)


def _known(tokens: Sequence[Token], start: int, end: int, vocabulary: Vocabulary) -> Iterator[Word]:
    written = [token.text for token in tokens[start:end]]
    lower = [text.lower() for text in written]
    spellings = [lower] if written == lower else [written, lower]
    if end - start > 1 and any(text in _IN_IDIOM for text in lower):
        spellings.append([_IN_IDIOM.get(text, text) for text in lower])
    if end - start == 1 and "-" in lower[0][1:-1]:
        spellings += [lower[0].split("-"), [lower[0].replace("-", "")]]
    if (
        written == lower
        and tokens[start].kind == "word"
        and not any(vocabulary(each) for each in (" ".join(lower),))
    ):
        spellings.append([text.capitalize() for text in lower])
    for words in spellings:
        # Only the exact spelling of code or of an abbreviation is that word.
        if (
            words is not written
            and words != written
            and any(t.kind == "literal" for t in tokens[start:end])
        ):
            continue
        bonus = _TERM_BONUS * (end - start - 1) + (
            2.5 if words is lower and len(written[0]) > 1 and written[0].isupper() else 0
        )
        for entry in vocabulary(" ".join(words).replace(" '", "'") if len(words) > 1 else words[0]):
            if entry.category != "v":
                tags = entry.tags or _PLAIN_TAGS.get(entry.category, ())
                features = {"NUM": "sg"} if entry.category == "n" else {}
                fixed = end - start > 1 and entry.category != "n"
                cost = bonus + _SET_PHRASE_BONUS * (
                    fixed and entry.category == "adv" and entry.cost < 1
                )
                yield _word(entry, start, end, end - 1, "", features, cost, () if fixed else tags)
        yield from _inflected(words, start, end, vocabulary, bonus)
    if end - start == 1:
        yield from _pronouns(lower[0], start)


def _inflected(
    words: list[str], start: int, end: int, vocabulary: Vocabulary, bonus: float
) -> Iterator[Word]:
    first, last = words[0], words[-1]
    options = [([first, *words[1:]], tag) for tag in ("VB", "VBP") if (first, tag) != ("be", "VBP")]
    options += [
        ([lemma, *words[1:]], tag) for lemma, tag in inflection.analyses(first) if tag[0] == "V"
    ]
    options += [
        ([*words[:-1], lemma], tag) for lemma, tag in inflection.analyses(last) if tag[0] != "V"
    ]
    for lemma, tag in dict.fromkeys((" ".join(each), tag) for each, tag in options):
        category, form, features, tags = _INFLECTED[tag]
        for entry in vocabulary(lemma):
            if entry.category == category or (category == "v" and entry.grammatical):
                yield _word(
                    entry,
                    start,
                    end,
                    start if category == "v" else end - 1,
                    form,
                    features,
                    bonus,
                    tags,
                )
    for adjective in inflection.adjectives(last) if len(words) == 1 else ():
        for entry in vocabulary(adjective):
            if entry.category == "adj":
                yield _word(entry, start, end, start, "ly", {}, 0.6, ("RB",))


def _word(
    entry: Entry,
    start: int,
    end: int,
    head: int,
    form: str,
    features: Mapping[str, str],
    cost: float,
    tags: tuple[str, ...],
) -> Word:
    # A compiled phrase is often only a chance run of words, so it gets no bonus.
    cost = (
        max(cost, -1.0 if entry.category == "n" else 0.0)
        if entry.cost >= 1 and not entry.grammatical
        else cost
    )
    return Word(
        start,
        end,
        head,
        entry.category,
        form,
        {ROOT: entry.root, **features},
        entry.cost + cost,
        tags,
    )


def _pronouns(text: str, position: int) -> Iterator[Word]:
    for root, (accusative, genitive, _) in _PRONOUNS.items():
        if text == accusative != root or (text, root) in (("whom", "who"), ("i", "I")):
            yield Word(
                position, position + 1, position, "pro", "", {ROOT: root}, 0.0, ("PRP", "WP")
            )
        if text == genitive:
            yield Word(
                position, position + 1, position, "pro", "gen", {ROOT: root}, 0.0, ("PRP$", "WP$")
            )
    if text in _REFLEXIVES:
        yield Word(position, position + 1, position, "pro", "", {ROOT: "self"}, 0.0, ("PRP",))
    if text == "ones":
        yield Word(position, position + 1, position, "pro", "", {ROOT: "one", "NUM": "pl"})


def _open_words(
    token: Token, position: int, known: Sequence[Word], labelled: bool
) -> Iterator[Word]:
    """Readings that need no entry: literals, names, symbols and unknown words."""

    def word(
        root: str,
        category: str,
        cost: float,
        tags: tuple[str, ...] = (),
        form: str = "",
        **features: str,
    ) -> Word:
        return Word(
            position,
            position + 1,
            position,
            category,
            form,
            {ROOT: root, STRING: token.text, **features},
            cost,
            tags,
        )

    text = token.text
    if token.kind == "literal":
        yield word(LITERAL, "n", 0.5 if known else 0.0)
    elif token.kind == "punctuation":
        yield word(LITERAL, "sym", 0.0)
    elif token.kind == "word" and (
        text.isupper()
        and text not in ("I", "A")
        or (text == "A" and labelled)
        or (len(text) == 1 and text not in "aAiI")
    ):
        yield word(LITERAL, "n", 0.0)
    elif token.kind == "word":
        if text[0].isupper():
            yield word(NAME, "n", (1.8 if labelled else 4.0) if known else 0.0, _NOUN_TAGS)
        cost = _UNKNOWN_COST + (3.0 if known else 0.0)
        categories = {each.category for each in known}
        if not categories - {"n", "v", "adj", "adv"}:
            for category, tags in (("n", ("NN", "NNS", "NNP")), ("adj", ("JJ",)), ("adv", ("RB",))):
                if category not in categories:
                    yield word(UNKNOWN, category, cost, tags)
            for lemma, tag in ((text, "VB"), (text, "VBP"), *inflection.analyses(text)[-3:]):
                category, form, features, tags = _INFLECTED[tag]
                if category == "v" and "v" not in categories:
                    yield word(UNKNOWN, "v", cost, tags, form, **features, STRING=lemma)
