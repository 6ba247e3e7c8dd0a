"""Files in any format as segments of prose, and back.

`read_document` gives a `Document`. Its `segments` hold plain `text`, and know their `place` in
the file. `translation.translate_document` fills them in and renders the file again.
"""

from iikae.documents.formats import FORMATS, format_of, parse_document, read_document
from iikae.documents.model import Document, Place, Segment

__all__ = [
    "FORMATS",
    "Document",
    "Place",
    "Segment",
    "format_of",
    "parse_document",
    "read_document",
]
