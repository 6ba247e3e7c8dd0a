"""Compare a translation with its source, by reading both."""

from iikae.engine.comparing.comparer import Comparer

__all__ = ["Comparer"]
