"""`iikae analyze` and `iikae generate`: the two halves of a translation."""

from iikae.cli import options


def analyze(file: options.File = None) -> None:
    """Text to concepts, in the notation."""


def generate(file: options.File = None) -> None:
    """Concepts to text."""
