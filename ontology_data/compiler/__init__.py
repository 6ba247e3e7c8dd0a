"""Compiles WordNet, JMdict and JMnedict into the long-tail lexicon, `lexicon.sqlite`.

The build hook loads this package on its own, where no runtime dependency is installed. It therefore
uses only the standard library and relative imports.
"""

from .build import Sources, compile_lexicon, ensure_lexicon

__all__ = ["Sources", "compile_lexicon", "ensure_lexicon"]
