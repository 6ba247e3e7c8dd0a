"""Parses the built-in knowledge and stores it in the package. The build runs this module.

Unlike the rest of the compiler it needs the installed packages, so nothing else imports it.
"""

from ontology_data.languages.spec import languages
from ontology_data.layers.knowledge import base_knowledge
from ontology_data.layers.snapshots import recording


def write_snapshots() -> None:
    """Load all that start-up would parse. Nothing of it may be loaded yet."""
    with recording():
        for rules in base_knowledge().rules.values():
            for layer in rules.lower_layers:
                layer.by_word("")
        base_knowledge().ontology.definition("")
        for spec in languages().values():
            spec.load()


if __name__ == "__main__":
    write_snapshots()
