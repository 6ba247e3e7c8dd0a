"""The habits of English that are counted in a corpus."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ontology_data.languages.inference.evidence import (
    ANY,
    ARGUMENTS,
    ARTICLES,
    COMMAND,
    DESCRIPTION,
    MOODS,
    NO_OBJECT,
    OTHER_OBJECT,
    PERSON,
    THING,
    ClauseSetting,
    NounSetting,
)
from ontology_data.languages.usage import Habit, Tagged
from ontology_data.layers.preferences import MARKERS, marker_keys

# A noun depends on another in a compound, or with a preposition.
RELATIONS, COMPOUND = "relations", "compound"

_ARTICLES = {"the": "the", "a": "a", "an": "a"}
_ROLES_BY_PREPOSITION = {
    **dict.fromkeys(("in", "on", "at"), "location"),
    **dict.fromkeys(("to", "into"), "goal"),
    **dict.fromkeys(("with", "by"), "instrument"),
    **{"from": "source", "of": "owner", "for": "purpose", "about": "topic", "as": "state"},
}
_ROLES = {"nsubj": "subject", "nsubj:pass": "subject", "obj": "object", "root": "heading"}
_PRONOUNS = {
    **dict.fromkeys(("i", "you", "he", "she", "we", "me", "him", "her", "us"), PERSON),
    **dict.fromkeys(("it", "this", "that"), THING),
}
_COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp")

Children = Mapping[str, Sequence[int]]


def relation_evidence(head: str, dependent: str) -> list[tuple[str, float]]:
    """The keys for a noun, for the concept that depends on it, and for both, with weights."""
    return [(f"{head} _", 0.7), (f"_ {dependent}", 0.5), (f"{head} {dependent}", 0.7)]


def habits(words: Sequence[Tagged], concepts: Sequence[str]) -> Iterator[Habit]:
    """What one sentence shows of articles, prepositions, moods and arguments."""
    tree: dict[int, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for at, word in enumerate(words):
        tree[word.head][word.relation].append(at)
    for at, word in enumerate(words):
        if word.tag in ("NN", "NNS") and concepts[at]:
            yield from _relations(words, word, concepts[at], tree[at])
        if word.tag in ("NN", "NNS") and word.relation not in ("compound", "flat"):
            yield from _markers(words, at, tree[at])
            yield from _articles(words, concepts, at, tree)
        elif word.tag[:2] in ("VB", "JJ") and word.categories:
            yield from _arguments(words, word, tree[at])
            yield from _moods(words, concepts, at, tree)


def _preposition(words: Sequence[Tagged], children: Children) -> str:
    return " ".join(words[at].lemma for at in children["case"])


def _markers(words: Sequence[Tagged], at: int, children: Children) -> Iterator[Habit]:
    noun, marker = words[at], _preposition(words, children)
    if marker in _ROLES_BY_PREPOSITION and noun.head < len(words):
        head = words[noun.head]
        if head.categories and not (marker == "by" and head.tag == "VBN"):
            yield from (Habit(MARKERS, key, marker) for key in marker_keys(head.lemma, noun.lemma))


def _relations(
    words: Sequence[Tagged], noun: Tagged, concept: str, children: Children
) -> Iterator[Habit]:
    way = COMPOUND if noun.relation == "compound" else _preposition(words, children)
    way = "in" if _ROLES_BY_PREPOSITION.get(way) == "location" else way
    head = words[noun.head] if noun.head < len(words) else None
    if head and head.tag in ("NN", "NNS") and way in (COMPOUND, "of", "for", "in", "about"):
        yield from _counted(RELATIONS, relation_evidence(head.lemma, concept), way)


def _counted(table: str, evidence: Iterable[tuple[str, float]], outcome: str) -> Iterator[Habit]:
    yield Habit(table, ANY, outcome)
    yield from (Habit(table, key, outcome) for key, _ in evidence)


def _articles(
    words: Sequence[Tagged], concepts: Sequence[str], at: int, tree: Mapping[int, Children]
) -> Iterator[Habit]:
    noun, children = words[at], tree[at]
    role = _role(words, at, tree)
    is_name = at > 0 and not noun.text.islower() and role != "heading"
    determiners = [words[each].lemma for each in children["det"]]
    owners = [words[each].tag for each in children["nmod:poss"]]
    if (
        not role
        or is_name
        or children["nummod"]
        or children["flat"]
        or owners not in ([], ["PRP$"])
    ):
        return
    article = "own" if owners else _ARTICLES.get(determiners[0]) if determiners else "none"
    if article is None:
        return
    markers = {_preposition(words, tree[each]) for each in children["nmod"]}
    clause = children["acl"] or children["acl:relcl"]
    setting = NounSetting(
        noun.lemma,
        role,
        concepts[noun.head] if noun.head < len(words) and role != "complement" else "",
        tuple(concepts[each] for each in children["amod"] if concepts[each]),
        "of" if "of" in markers else "clause" if clause else "phrase" if markers else "none",
    )
    outcome = f"{article} {'pl' if noun.tag == 'NNS' else 'sg'}"
    yield from _counted(ARTICLES, setting.evidence(), outcome)


def _role(words: Sequence[Tagged], at: int, tree: Mapping[int, Children]) -> str:
    noun, children = words[at], tree[at]
    if children["case"]:
        return _ROLES_BY_PREPOSITION.get(_preposition(words, children), "link")
    if children["cop"]:
        return "complement"
    if noun.relation == "nsubj" and any(
        words[each].tag == "EX" for each in tree[noun.head]["expl"]
    ):
        return "existent"
    return _ROLES.get(noun.relation, "")


def _arguments(words: Sequence[Tagged], verb: Tagged, children: Children) -> Iterator[Habit]:
    for at in children["nsubj"]:
        if words[at].lemma in _PRONOUNS:
            yield Habit(ARGUMENTS, f"subject {verb.lemma}", _PRONOUNS[words[at].lemma])
    if verb.tag in ("VB", "VBP", "VBZ", "VBD") and verb.relation in ("root", "advcl", "ccomp"):
        objects = [words[at].lemma for relation in _COMPLEMENTS for at in children[relation]]
        outcome = _PRONOUNS.get(objects[0], OTHER_OBJECT) if objects else NO_OBJECT
        yield Habit(ARGUMENTS, f"object {verb.lemma}", outcome)


def _moods(
    words: Sequence[Tagged], concepts: Sequence[str], at: int, tree: Mapping[int, Children]
) -> Iterator[Habit]:
    verb, children = words[at], tree[at]
    marked = any(children[each] for each in ("nsubj", "nsubj:pass", "csubj", "aux", "mark", "expl"))
    if verb.relation != "root" or verb.tag not in ("VB", "VBZ") or marked or words[-1].text != ".":
        return
    shape = set()
    for clause in children["advcl"]:
        marks = {words[each].lemma for each in (*tree[clause]["mark"], *tree[clause]["advmod"])}
        if marks & {"to", "if", "when"}:
            shape.add("purpose" if "to" in marks else "condition")
    if children["conj"]:
        shape.add("sequel")
    theme = next((concepts[each] for each in children["obj"]), "")
    setting = ClauseSetting(concepts[at], theme, tuple(sorted(shape)) or ("nothing",))
    yield from _counted(MOODS, setting.evidence(), COMMAND if verb.tag == "VB" else DESCRIPTION)
