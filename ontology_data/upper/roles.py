"""The roles that a concept can play in a sentence, with the slots of each."""

from __future__ import annotations

from nlcs import Concept
from ontology_data.upper import values
from paraphrase.selector import Selector

Concept.selector = Selector()


class Entity(Concept):
    """Anything that a word can name.

    A `link` is a phrase or a clause whose `connector` says how it bears on this concept.
    `related` holds what the analysis could not place.
    """

    link: tuple[Concept, ...] = ()
    connector: values.Connector | None = None
    location: tuple[Concept, ...] = ()
    time: tuple[Concept, ...] = ()
    topic: Concept | None = None
    purpose: Concept | None = None
    manner: tuple[Concept, ...] = ()
    degree: Concept | None = None
    comparison: values.Comparison | None = None
    focus: values.Focus | None = None
    connective: tuple[Concept, ...] = ()
    parenthesis: tuple[Concept, ...] = ()
    heading: Concept | None = None
    enclosure: values.Enclosure | None = None
    ending: values.Ending | None = None
    related: tuple[Concept, ...] = ()


class Predicate(Entity):
    """The role of verbs and adjectives."""

    mood: values.Mood | None = None
    tense: values.Tense | None = None
    aspect: values.Aspect | None = None
    voice: values.Voice | None = None
    polarity: values.Polarity | None = None
    modality: values.Modality | None = None
    likelihood: values.Likelihood | None = None
    phase: values.Phase | None = None
    courtesy: values.Courtesy | None = None


class Nominal(Entity):
    """The role of nouns. A `modifier` is the first part of a compound."""

    number: values.Number | None = None
    definiteness: values.Definiteness | None = None
    determiner: values.Determiner | None = None
    quantity: Concept | None = None
    owner: Concept | None = None
    modifier: tuple[Concept, ...] = ()
    property: tuple[Concept, ...] = ()
    relative: tuple[Concept, ...] = ()
    name: Concept | None = None
    apposition: tuple[Concept, ...] = ()


class Adverbial(Entity):
    """The role of adverbs."""


class Greeting(Entity):
    """A whole fixed utterance."""


class Fragments(Entity):
    """The pieces of a sentence that has no full parse."""

    member: tuple[Concept, ...] = ()
