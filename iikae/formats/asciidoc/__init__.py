"""AsciiDoc, as Asciidoctor and Antora read it."""

from iikae.formats.asciidoc.reader import parse

__all__ = ["parse"]
