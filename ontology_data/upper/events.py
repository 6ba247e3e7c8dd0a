"""The upper classes of events, qualities and their circumstances."""

from nlcs import Concept, Set, Var
from ontology_data.upper.objects import Animate, Organization, System
from ontology_data.upper.roles import Adverbial, Nominal, Predicate


class Proposition(Predicate, Nominal, exclusive=True):
    """What a verb or an adjective says, or else its noun: "insert" and "insertion" alike.

    `agent` is the subject of any predicate, and `theme` its object or object clause.
    """

    agent: Concept | None = None
    theme: Concept | None = None
    recipient: Animate | Organization | System | Var | Set | None = None
    goal: Concept | None = None
    source: Concept | None = None
    path: Concept | None = None
    instrument: Concept | None = None
    partner: Concept | None = None
    beneficiary: Concept | None = None
    cause: Concept | None = None
    causer: Concept | None = None
    state: Concept | None = None
    standard: Concept | None = None
    duration: Concept | None = None


class Event(Proposition):
    """Something that happens or holds."""


class Action(Event):
    """Something that an agent does."""


class PhysicalAction(Action):
    """An action on physical things."""


class Motion(Action):
    """A change of place."""


class Transfer(Action):
    """A change of owner."""


class Communication(Action):
    """A passing of information."""


class MentalAction(Action):
    """An act of thinking."""


class Perception(Action):
    """An act of sensing."""


class Creation(Action):
    """An act that brings something into being."""


class Operation(Action):
    """An action on software or data."""


class Process(Event):
    """Something that happens by itself."""


class Change(Process):
    """A change of state."""


class State(Event):
    """Something that holds without change."""


class Attribute(Proposition):
    """A quality: "thick" and "thickness" alike."""


class Color(Attribute):
    """A colour."""


class Emotion(Attribute):
    """A state of feeling."""


class Evaluation(Attribute):
    """A judgement of worth."""


class Dimension(Attribute):
    """A quality that can be measured."""


class Manner(Adverbial):
    """How something is done."""


class Degree(Adverbial):
    """How much."""


class Frequency(Adverbial):
    """How often."""


class TimeAdverbial(Adverbial):
    """When."""


class PlaceAdverbial(Adverbial):
    """Where."""


class Connective(Adverbial):
    """How a sentence follows from the one before."""


class Attitude(Adverbial):
    """What the speaker makes of a claim."""
