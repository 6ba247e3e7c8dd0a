"""The Natural Language Class System: concepts, feature structures and their notation."""

from nlcs.concept import Concept
from nlcs.errors import (
    IikaeError,
    InputError,
    NotationError,
    OntologyError,
    ParaphraseError,
    SerializationError,
    SlotError,
)
from nlcs.features import FeatureStructure
from nlcs.kinds import SecondaryClass
from nlcs.meta import Fun, Set, Var
from nlcs.notation import dumps, loads
from nlcs.ontology import Ontology
from nlcs.serialization import from_json, to_json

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
