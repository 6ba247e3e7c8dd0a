"""The Natural Language Class System: concepts, feature structures and their notation."""

from nlcs.concepts.concept import Concept
from nlcs.concepts.kinds import SecondaryClass
from nlcs.concepts.meta import Fun, Set, Var
from nlcs.concepts.notation import dumps, loads
from nlcs.concepts.ontology import Ontology
from nlcs.concepts.serialization import from_json, to_json
from nlcs.errors import (
    IikaeError,
    InputError,
    NotationError,
    OntologyError,
    ParaphraseError,
    SerializationError,
    SlotError,
)
from nlcs.syntax.features import FeatureStructure

__all__ = [
    "Concept",
    "FeatureStructure",
    "Fun",
    "IikaeError",
    "InputError",
    "NotationError",
    "Ontology",
    "OntologyError",
    "ParaphraseError",
    "SecondaryClass",
    "SerializationError",
    "Set",
    "SlotError",
    "Var",
    "dumps",
    "from_json",
    "loads",
    "to_json",
]
