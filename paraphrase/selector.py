"""The engine behind `Concept.abstraction` and `Concept.extraction`."""

from paraphrase.abstraction import abstraction
from paraphrase.extraction import extraction


class Selector:
    """Implements `nlcs.concepts.concept.Selector`."""

    abstraction = staticmethod(abstraction)
    extraction = staticmethod(extraction)
