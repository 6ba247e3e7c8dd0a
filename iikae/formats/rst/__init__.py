"""reStructuredText, with the roles and directives of Sphinx."""

from iikae.formats.rst.reader import parse

__all__ = ["parse"]
