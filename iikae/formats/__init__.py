"""Files in any format as segments of prose, and back.

`read_document` gives a `Document`. Its `segments` hold plain `text`, and know their `place` in
the file. `translation.translate_document` fills them in and renders the file again.
"""

from iikae.formats.model import Document, Position, Segment
from iikae.formats.registry import FORMATS, format_of, parse_document, read_document

__all__ = [
    "FORMATS",
    "Document",
    "Position",
    "Segment",
    "format_of",
    "parse_document",
    "read_document",
]
