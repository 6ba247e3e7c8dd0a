"""A rough feature structure from the guide's dependency tree, where there is no full parse.

It uses the grammar's features and words, so the mapping rules read it like any other structure.
"""

from nlcs.syntax.dependencies import Node
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.grammar import Grammar
from ontology_data.languages.english.grammar.sketch.phrases import Sketcher


def sketch(root: Node, grammar: Grammar) -> FeatureStructure:
    """The structure of a whole sentence. The tree is used up."""
    return Sketcher(grammar).sentence(root)
