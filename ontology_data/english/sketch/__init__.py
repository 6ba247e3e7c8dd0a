"""A rough feature structure from the guide's dependency tree, where there is no full parse.

It uses the grammar's features and words, so the mapping rules read it like any other structure.
"""

from nlcs.dependencies import Node
from nlcs.features import FeatureStructure
from nlcs.grammar import Grammar
from ontology_data.english.sketch.phrases import Sketcher


def sketch(root: Node, grammar: Grammar) -> FeatureStructure:
    """The structure of a whole sentence. The tree is used up."""
    return Sketcher(grammar).sentence(root)
