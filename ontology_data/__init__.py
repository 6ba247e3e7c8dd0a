"""The built-in knowledge. Its public part is the concept classes.

The upper classes are typed. Every other concept of the core lexicon is importable by its name in
CamelCase, so that `*power-switch` is `PowerSwitch`.

>>> from ontology_data import Diskette, Insert
>>> Insert(theme=Diskette())
(*insert (:theme (*diskette)))
"""

from typing import Any

from nlcs.concepts.concept import notation_name
from ontology_data.upper.events import *  # noqa: F403
from ontology_data.upper.literals import *  # noqa: F403
from ontology_data.upper.objects import *  # noqa: F403
from ontology_data.upper.roles import *  # noqa: F403
from ontology_data.upper.values import *  # noqa: F403


def __getattr__(name: str) -> Any:
    if name[0].isupper():
        from ontology_data.layers.knowledge import base_ontology

        if notation_name(name) in base_ontology():
            return base_ontology()[notation_name(name)]
    raise AttributeError(f"module 'ontology_data' has no attribute {name!r}")
