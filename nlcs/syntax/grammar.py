"""PATR-II grammars: context-free rules with equations, for parsing and generation alike."""

from __future__ import annotations

import enum
from typing import NamedTuple

import attrs

from nlcs.errors import Origin


class Link(enum.Enum):
    """The equation that ties daughter `n` to its mother."""

    HEAD = "<0> = <n>"
    FILL = "<0 F> = <n>"
    APPEND = "<0 F> > <n>"
    MARK = "<0 F> = <n ROOT>"
    WORD = "a grammatical word, which adds only its inflection"


class Test(NamedTuple):
    """A constraint on a feature. With no `values` it is about presence alone."""

    feature: str
    values: frozenset[str]
    wanted: bool
    soft: bool = False


@attrs.frozen(slots=False)  # a class with slots is slow to unpickle
class Daughter:
    """One constituent of a rule.

    `anchor` marks the daughter that the others depend on, and `joins` one that the guide may
    take for the head instead. `comma` is about the place before it: "," needs one, "?" writes
    one but does not need it, and "!" allows none.
    """

    category: str
    form: str
    link: Link
    function: str = ""
    tests: tuple[Test, ...] = ()
    assigns: tuple[tuple[str, str], ...] = ()
    relations: tuple[str, ...] = ()
    anchor: bool = False
    joins: bool = False
    # Whether it joins its sisters as a clitic does, whatever the guide says.
    leans: bool = False
    comma: str = ""
    symbol: str = attrs.field(init=False)

    @symbol.default
    def _symbol(self) -> str:
        return symbol(self.category, self.form)


@attrs.frozen(eq=False, slots=False)
class Rule:
    """A phrase-structure rule. `defines` are features of the mother that the rule expresses."""

    mother: str
    daughters: tuple[Daughter, ...]
    defines: tuple[tuple[str, str], ...]
    defaults: tuple[tuple[str, str], ...]
    cost: float
    parses: bool
    generates: bool
    glue: bool
    origin: Origin
    example: str = ""


class Form(NamedTuple):
    """An inflected form: the morphology's name for it, and the features that it expresses."""

    base: str
    features: tuple[str, ...] = ()


class Spelling(NamedTuple):
    """One spelling of a grammatical word."""

    text: str
    cost: float = 0.0


@attrs.define
class Grammar:
    """The rules and grammatical words of one language."""

    start: str = "ROOT"
    rules: list[Rule] = attrs.Factory(list)
    forms: dict[str, Form] = attrs.Factory(dict)
    # Category, then value, then spellings; the first spelling is the one written.
    words: dict[str, dict[str, list[Spelling]]] = attrs.Factory(dict)
    # The members of each lexical class. Rules hold them already, as the values of their tests.
    classes: dict[str, frozenset[str]] = attrs.Factory(dict)
    tags: dict[str, tuple[str, ...]] = attrs.Factory(dict)
    unmarked: dict[str, str] = attrs.Factory(dict)
    lexical: list[str] = attrs.Factory(list)
    fragments: list[str] = attrs.Factory(list)
    silent: list[str] = attrs.Factory(list)
    # Phrases, features and kinds of word whose grammatical words tie a phrase to its head.
    linking: list[str] = attrs.Factory(list)
    # Features of wording alone, where an outer word overrides an inner one.
    stylistic: list[str] = attrs.Factory(list)
    # The most that the guide may charge for joining a grammatical word to its phrase.
    clitics: float = float("inf")
    # How far the search goes on past the dearest phrase that it needed for its first sentence.
    overshoot: float = float("-inf")
    # What rules of negative cost may save for each token, if the search is to expect savings.
    savings: float | None = None
    # Paths such as SUBJ.NUM, whose values are handed to the words that inflect for them.
    agreement: list[str] = attrs.Factory(list)
    inherited: list[str] = attrs.Factory(list)

    def form(self, name: str) -> Form:
        """A form by name. One that is not declared expresses nothing."""
        return self.forms.get(name) or Form(name)


def symbol(category: str, form: str) -> str:
    """A category with its form, as in `VP[fin]`."""
    return f"{category}[{form}]" if form else category


def is_lexical(category: str) -> bool:
    """Whether a category is one of words. Phrases start with a capital."""
    return not category[0].isupper()
