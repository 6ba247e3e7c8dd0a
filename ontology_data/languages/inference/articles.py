"""The number and the article of a noun, by the counts of that noun in such a place."""

from __future__ import annotations

import re
from collections.abc import Iterator

from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set
from ontology_data.languages.inference.evidence import ARTICLES, NounSetting
from ontology_data.languages.inference.guesses import (
    THEY,
    Conventions,
    Guess,
    ancestors,
    domain_of,
    has,
    likelihoods,
    own_place,
)
from ontology_data.languages.inference.owners import guess_owner
from ontology_data.layers.preferences import GENERAL, SentenceRanking
from paraphrase.search import ROOT_PLACE, Place

_PLURAL_DETERMINERS = (
    "*all", "*many", "*few", "*a-few", "*several", "*both", "*how-many", "*most-of", "*not-all",
    "*other", "*some", "*hundreds-of", "*thousands-of", "*millions-of", "*dozens-of",
    "*as-many",
)  # fmt: skip
_SINGULAR_DETERMINERS = (
    "*each",
    "*every",
    "*another",
    "*either",
    "*this",
    "*that",
    "*aforesaid",
    "*which",
)
_ONE_OF = ("*each", "*any", "*either")
_HEADINGS = ("heading", "parenthesis", "member", "apposition", "name", ROOT_PLACE)
_PREPOSITIONAL = ("location", "goal", "instrument", "source", "owner", "purpose", "topic", "state")
_FOLLOWING = ("location", "purpose", "topic", "link", "goal", "source")
_IN_TIME = ("*before-link", "*after-link")
_CONDITIONS = ("*if-link", "*when-link")
_FORMS = ("*mode", "*format-style", "*order-sequence")
_PAIRED = ("*shoe", "*sock", "*glove")
_WORD = re.compile(r".*[a-z]{2}")
_ARTICLES = {"the": "*definite", "a": "*indefinite"}
_NUMBERS = {"sg": "*singular", "pl": "*plural"}
# What is said of a noun that no counts know.
_DEFAULT = {"the sg": 0.5, "a sg": 0.2, "none sg": 0.1, "the pl": 0.1, "none pl": 0.1}
# A singular count noun goes without an article only where it mostly does: to school, by bus.
_LEAST_BARE_SHARE, _LEAST_BARE = 0.5, 3
# Of the ways to be wrong, a singular misleads least.
_TOLERANCE = {("the", "sg"): 1.5, ("a", "sg"): 1.3}
# In talk, a noun that is known mostly comes with a demonstrative, so a bare one is less often so.
_TOLERANCE_IN_TALK = {("the", "sg"): 1.0, ("a", "sg"): 1.3}
# What the reader is told to handle is usually at hand already.
_TOLERANCE_IN_COMMANDS = {("the", "sg"): 3.0}
# These single a thing out: "the same book".
_UNIQUE = (
    "*same",
    "*whole",
    "*only-sole",
    "*first",
    "*last",
    "*next",
    "*following",
    "*remaining",
    "*best-evaluation",
    "*latest",
    "*main",
    "*topmost",
    "*bottommost",
)
_LIKINGS = ("*like", "*dislike", "*love", "*hate", "*good-at", "*bad-at")


def guess_noun(
    noun: Concept,
    place: Place,
    word: LexicalRule,
    ranking: SentenceRanking,
    conventions: Conventions,
) -> Iterator[Guess]:
    """The number of a noun that has none, with its article or its owner."""
    among = place.parent if isinstance(place.parent, Set) else None
    is_shared = among is not None and _shares_determiner(among)
    count, place = word.features.get("COUNT", ""), own_place(place)
    if count == "mass" and has(noun, "number", "*plural") and has(noun, "determiner"):
        yield Guess("number", _NUMBERS["sg"])
    if "number" in noun.fillers or count == "name" or place.slot == "modifier" or _is_title(noun):
        return
    setting = _setting(noun, place, conventions.head_noun(word.word))
    odds = likelihoods(ranking, ARTICLES, setting.evidence()) or _DEFAULT
    numbers = _numbers(noun, place, count, setting.role)
    are_many = among is not None and has(among, "determiner", *_PLURAL_DETERMINERS)
    if len(numbers) > 1 and (are_many or "IN-NUMBERS" in word.features):
        numbers = ("pl",)
    elif is_shared and among is not None and has(among, "type", "*or"):
        numbers = numbers[:1]
    is_determined = is_shared or word.word.partition(" ")[0] in conventions.determiners
    if is_determined or not _takes_article(noun, place, setting.role):
        number = max(numbers, key=lambda n: sum(p for o, p in odds.items() if o.endswith(n)))
        yield Guess("number", _NUMBERS[number])
        if has(noun, "name") and noun.is_a("*human"):
            yield from filter(None, [guess_owner(noun, place, setting, odds)])
        elif _is_first_few(noun) or (setting.role != "heading" and _is_named_in_words(noun)):
            yield Guess("definiteness", "*definite")
        return
    is_talk = ranking.domain == GENERAL
    owner = guess_owner(noun, place, setting, odds) if is_talk else None
    articles = (
        ("own", "the") if owner else _articles(noun, place, setting, among is not None, is_talk)
    )
    is_uncounted = _is_uncounted(noun, setting, is_talk)
    if is_uncounted or articles == ("none",):
        numbers = numbers[:1] if is_uncounted else numbers[-1:]
    # One attends school, but builds a school.
    is_made = place.slot == "theme" and place.parent is not None and place.parent.is_a("*creation")
    bare = (
        is_uncounted
        or count in ("mass", "plural")
        or (not is_made and _goes_bare(setting, ranking))
    )
    options = [
        (article, number)
        for article in articles
        for number in numbers
        if (article != "a" or (number == "sg" and count != "mass"))
        and (article != "none" or number == "pl" or bare)
    ]
    tolerance = _TOLERANCE_IN_TALK if is_talk and setting.follower != "of" else _TOLERANCE
    if setting.role == "object" and not is_made and _is_commanded(place):
        tolerance = _TOLERANCE_IN_COMMANDS
    article, number = max(
        options or [("a", "sg")], key=lambda each: _odds(odds, *each) * tolerance.get(each, 1.0)
    )
    yield Guess("number", _NUMBERS[number])
    if owner:
        yield owner
    elif article in _ARTICLES and "definiteness" not in noun.fillers:
        yield Guess("definiteness", _ARTICLES[article])


def _is_commanded(place: Place) -> bool:
    return place.parent is not None and has(place.parent, "mood", "*imperative")


def _shares_determiner(among: Set) -> bool:
    """Whether one determiner serves all members: "your name and address", "this row or column"."""
    first = among.concepts("member")[0]
    is_pointed = has(among, "type", "*or") and has(first, "determiner", "*this", "*each", "*any")
    return is_pointed or _is_possessed(among) or has(among, "determiner")


def _is_first_few(noun: Concept) -> bool:
    """Whether a number counts what is singled out: "the first three lines"."""
    return _is_undetermined(noun) and has(noun, "quantity") and has(noun, "property", *_UNIQUE)


def _is_named_in_words(noun: Concept) -> bool:
    """Whether a name is more than a mark: "the variable count", as against "cell A1"."""
    names = (str(text) for each in noun.concepts("name") for text in each.fillers.get("string", ()))
    return _is_undetermined(noun) and any(map(_WORD.match, names))


def _is_undetermined(noun: Concept) -> bool:
    marked = noun.fillers.keys() & {"determiner", "definiteness", "enclosure"}
    return not (marked or _is_possessed(noun))


def _is_uncounted(noun: Concept, setting: NounSetting, is_talk: bool) -> bool:
    """Whether a count noun stands here as a mass noun does: in PDF format, Japanese culture."""
    is_medium = _is_medium(noun, setting.role) and not noun.is_a("*unit")
    return setting.follower == "none" and (is_medium or (is_talk and noun.is_a("*field")))


def _odds(odds: dict[str, float], article: str, number: str) -> float:
    # A thing that is someone's own is as good as known.
    owned = odds.get(f"own {number}", 0.0) if article == "the" else 0.0
    return odds.get(f"{article} {number}", 0.0) + owned


def _is_title(noun: Concept) -> bool:
    """Whether a noun goes with a name: "President Lincoln", "Sunday evening"."""
    pairs = (("*named-person", "*person"), ("*weekday", "*day-part"))
    modifiers = noun.concepts("modifier")
    return any(noun.is_a(head) and each.is_a(name) for name, head in pairs for each in modifiers)


def _is_whole(place: Place) -> bool:
    """Whether this is what a part is taken from, as in "most of the students"."""
    part = place.parent
    if part is None or place.slot != "owner":
        return False
    is_quantifier = part.is_open and has(part, "determiner", *_PLURAL_DETERMINERS, *_ONE_OF)
    return part.is_a("*amount") or _is_share(place) or is_quantifier


def _is_share(place: Place) -> bool:
    """Whether the part may be taken from a single thing: "a third of the page"."""
    part = place.parent
    return part is not None and (part.is_a("*percent") or has(part, "modifier", "*as-fraction"))


def _is_medium(noun: Concept, role: str) -> bool:
    """Whether a noun says in what form a thing is: in red, in pixels, in PDF format."""
    is_named = any(map(noun.is_a, _FORMS)) and has(noun, "modifier")
    is_measure = role == "instrument" and (noun.is_a("*color") or noun.is_a("*unit"))
    is_order = role == "goal" and noun.is_a("*order-sequence")
    return is_measure or (is_named and (is_order or role in ("instrument", "location")))


def _is_how_to(noun: Concept, role: str) -> bool:
    return noun.is_a("*method") and has(noun, "relative") and role != "existent"


def _setting(noun: Concept, place: Place, lemma: str) -> NounSetting:
    relatives = noun.concepts("relative")
    participles = [each for each in relatives if _is_one_word(each)]
    follower = "none"
    if has(noun, "theme") or (has(noun, "owner") and not _is_possessed(noun)):
        follower = "of"
    elif len(relatives) > len(participles):
        follower = "clause"
    elif noun.fillers.keys() & set(_FOLLOWING):
        follower = "phrase"
    role = _role(noun, place)
    governor = place.parent.concept_name if place.parent and role != "complement" else ""
    describers = tuple(each.concept_name for each in (*noun.concepts("property"), *participles))
    return NounSetting(lemma, role, governor, describers, follower)


def _is_one_word(clause: Concept) -> bool:
    return sum(1 for _, child in clause.children() if child.span) == 0


def _role(noun: Concept, place: Place) -> str:
    parent, slot = place.parent, place.slot
    if has(noun, "connector"):
        return "link"
    if parent is None or slot in _HEADINGS:
        return "heading"
    if not parent.is_a("*predicate"):
        return "owner" if slot in ("theme", "agent") else slot if slot in _PREPOSITIONAL else "link"
    if slot == "agent":
        return "existent" if parent.is_a("*exist") else "subject"
    if slot == "theme" and parent.is_a("*be-identity"):
        return "complement"
    if slot == "theme":
        return "subject" if has(parent, "voice", "*passive") else "object"
    return slot if slot in _PREPOSITIONAL else "location" if slot == "time" else "link"


def _numbers(noun: Concept, place: Place, count: str, role: str) -> tuple[str, ...]:
    """The numbers that the grammar allows."""
    if count in ("mass", "plural"):
        return ("sg",) if count == "mass" else ("pl",)
    for quantity in noun.concepts("quantity"):
        is_one = quantity.fillers.get("value") == (1,) and not any(map(noun.is_a, _PAIRED))
        return ("sg",) if is_one else ("pl",)
    is_one_thing = noun.concept_name == "*object" and has(noun, "determiner", "*such")
    if is_one_thing or (noun.is_a("*measure") and has(noun, "determiner", "*how-many")):
        return ("sg",)
    if has(noun, "determiner", "*all") and noun.is_a("*group") and _is_possessed(noun):
        return ("sg",)
    is_none_of = has(noun, "determiner", "*no", "*each") and _is_possessed(noun)
    if is_none_of or has(noun, "determiner", *_PLURAL_DETERMINERS):
        return ("pl",)
    if has(noun, "determiner", *_SINGULAR_DETERMINERS) or has(noun, "name") or _is_ranked(noun):
        return ("sg",)
    if not noun.is_a("*data") and any(map(_is_cited, noun.concepts("modifier"))):
        return ("sg",)
    if _is_whole(place) and (noun.is_a("*animate") or not _is_share(place)):
        return ("pl",)
    if place.slot == "owner" and noun.is_a("*person") and not noun.is_a("*child"):
        return ("sg",)
    if has(noun, "connector", "*between-link", "*among-link"):
        return ("pl",)
    if _is_how_to(noun, role) or (noun.is_a("*event") and has(noun, "connector", *_IN_TIME)):
        return ("sg",)
    if place.parent and place.parent.is_a("*be-identity") and role in ("subject", "complement"):
        both = [each for slot in ("agent", "theme") for each in place.parent.concepts(slot)]
        return ("pl",) if any(map(_is_plural, both)) and role == "complement" else ("sg",)
    return ("sg", "pl")


def _is_cited(modifier: Concept) -> bool:
    """Whether a modifier names one thing: "the -s option"."""
    return has(modifier, "enclosure") and not isinstance(modifier, Set)


def _is_plural(thing: Concept) -> bool:
    return (
        has(thing, "number", "*plural")
        or has(thing, "domain", THEY, "*speakers")
        or has(thing, "determiner", *_PLURAL_DETERMINERS)
        or (isinstance(thing, Set) and has(thing, "type", "*and"))
    )


def _is_ranked(noun: Concept) -> bool:
    return any(
        each.is_a("*ordinal") or has(each, "comparison", "*most")
        for each in noun.concepts("property")
    )


def _is_possessed(noun: Concept) -> bool:
    owners = noun.concepts("owner")
    is_time = noun.is_a("*time") or noun.is_a("*time-unit")
    is_dated = not is_time and any(each.is_a("*deictic-time") for each in owners)
    return is_dated or any(_is_possessor(each) or domain_of(each) for each in owners)


def _is_possessor(owner: Concept) -> bool:
    """Whether an owner can stand first: "the author's name", but not "the author of it's name"."""
    is_followed = has(owner, "relative") or (has(owner, "owner") and not _is_possessed(owner))
    return owner.is_a("*animate") and not is_followed


def _takes_article(noun: Concept, place: Place, role: str) -> bool:
    marked = noun.fillers.keys() & {"determiner", "quantity", "name", "enclosure"}
    labelled = any(has(each, "enclosure", "*labelled") for each in ancestors(place))
    kind = place.parent if place.slot == "owner" else None
    is_sort = kind is not None and kind.is_a("*kind") and has(kind, "determiner")
    return not (marked or labelled or is_sort or role == "heading" or _is_possessed(noun))


def _articles(
    noun: Concept, place: Place, setting: NounSetting, is_member: bool, is_talk: bool
) -> tuple[str, ...]:
    if has(noun, "definiteness", "*indefinite") or has(noun, "property", "*a-certain"):
        return ("a", "none")
    is_unique = _is_ranked(noun) or has(noun, "property", *_UNIQUE)
    if has(noun, "definiteness") or is_unique or _is_whole(place) or _is_how_to(noun, setting.role):
        return ("the",)
    if noun.concept_name == "*time" and setting.role == "complement" and has(noun, "relative"):
        return (
            ("the",) if any(has(each, "agent") for each in noun.concepts("relative")) else ("none",)
        )
    # A thing has but one length or maximum.
    is_valued = any(
        each.is_open or each.is_a("*unit") or each.is_a("*amount")
        for each in noun.concepts("owner")
    )
    if noun.is_a("*measure") and setting.follower == "of" and not is_valued:
        return ("the",)
    is_plain = setting.follower == "none"
    if is_plain and _is_medium(noun, setting.role):
        return ("none",)
    if is_talk and is_plain and setting.governor in _LIKINGS and setting.role == "object":
        return ("none",)
    # What a condition brings up is any such thing: "if you select an object".
    is_supposed = place.parent is not None and has(place.parent, "connector", *_CONDITIONS)
    if is_supposed and is_member and is_plain and not setting.describers:
        return ("a", "none")
    is_had = is_plain and (setting.governor, setting.role) == ("*have", "object")
    is_classed = setting.role == "complement" and (is_member or (is_talk and is_plain))
    is_lacking = is_plain and has(noun, "connector", "*without-link")
    if is_had or is_classed or is_lacking or setting.role == "existent":
        return ("a", "none")
    # Members are guessed one by one, and "the header and a footer" would read oddly.
    return ("the", "none") if is_member else ("the", "a", "none")


def _goes_bare(setting: NounSetting, ranking: SentenceRanking) -> bool:
    if setting.role in ("existent", "complement"):
        return False
    for key in (f"under {setting.governor}", setting.role):
        row = ranking.row(ARTICLES, f"noun {setting.noun} {key}")
        if sum(row.values()) >= _LEAST_BARE:
            return row.get("none sg", 0.0) > max(_LEAST_BARE_SHARE * sum(row.values()), 2)
    return False
