"""The classes of what grammar marks. Their members are in `concepts/general/grammar.tsv`."""

from typing import ClassVar

from nlcs import Concept


class Marking(Concept):
    """A value that some languages mark and others leave open."""

    is_dispensable: ClassVar[bool] = True


class Operator(Concept):
    """A value without which a sentence would claim something else."""

    is_essential: ClassVar[bool] = True


class Number(Marking):
    """Singular or plural."""


class Definiteness(Marking):
    """Whether the listener can tell which one is meant."""


class Tense(Marking):
    """When, reckoned from now."""


class Aspect(Marking):
    """Whether something is going on or is complete."""


class Voice(Marking):
    """Which participant is the subject."""


class Mood(Marking):
    """What a sentence is for: a statement, a command, a question."""


class Courtesy(Marking):
    """Politeness that is spelled out, such as "please"."""


class Ending(Marking):
    """The punctuation at the end, where it is not the usual one."""


class Enclosure(Marking):
    """Quotation marks, or the capitals of a label."""


class Polarity(Operator):
    """Negation."""


class Modality(Operator):
    """Ability, obligation or wish."""


class Likelihood(Operator):
    """How sure the speaker is."""


class Phase(Operator):
    """Trying, beginning, going on or finishing."""


class Comparison(Operator):
    """More, most, less, as or too."""


class Determiner(Operator):
    """A demonstrative, a quantifier or a question word."""


class Focus(Operator):
    """Also, only or even."""


class Bound(Operator):
    """At least, at most or about."""


class Connector(Operator):
    """How a phrase or a clause bears on its head."""


class Conjunction(Operator):
    """The type of a coordination."""
