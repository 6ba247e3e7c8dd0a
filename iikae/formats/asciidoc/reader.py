"""AsciiDoc as a document. Its prose is read once all the titles are known."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Sequence

from iikae.formats.asciidoc.blocks import ADMONITION, ITEM, Blocks, Prose, Section
from iikae.formats.asciidoc.spans import SpanReader
from iikae.formats.inline import segmented
from iikae.formats.links import Headings, Links
from iikae.formats.model import Document, Inline, Targets, fill, segments_in
from iikae.formats.splice import Splice, with_language

_BLOCK_START = re.compile(
    rf"^(?={ITEM.pattern}|{ADMONITION.pattern}|[=#]+ |\.[^ ]|:!?\w[^:]*:(?: |$)|//|> |\[.*\]$"
    r"|[-=*_.+'<|]{2,}$|\w+::)",
    re.MULTILINE,
)
_LANGUAGE = re.compile(r"^:lang: +(?P<code>[\w-]+)", re.MULTILINE)
_ADDRESS = re.compile(r"^:([\w-]+): +(?:[a-z]+://|\{[\w-]+\}/)", re.MULTILINE)
_NAMED_REFERENCE = re.compile(r"<<([^,<>#]{1,300})[,>]")


def parse(text: str, name: str, links: Links | None = None) -> Document:
    """Read AsciiDoc. No include is followed."""
    splice = Splice(text)
    blocks = Blocks(splice)
    blocks.read(0, len(text))
    _Reader(splice, blocks, Headings(text, name, links))
    return splice.document(name, functools.partial(with_language, _LANGUAGE))


class _Reader:
    """Reads the prose into segments, and says how each is written."""

    def __init__(self, splice: Splice, blocks: Blocks, headings: Headings) -> None:
        self.text, self.splice = splice.text, splice
        named, ids = set(_NAMED_REFERENCE.findall(self.text)), dict[str, str]()
        self.spans = SpanReader(ids.get, blocks.is_old, frozenset(_ADDRESS.findall(self.text)))
        anchors = []
        for section in blocks.sections:
            title = self.text[slice(*section.words)]
            own = [] if section.id else headings.fragments(title, second=2)
            # A reference may name a section by its title, if that has a space or a capital.
            if title in named and title not in ids and (" " in title or title != title.lower()):
                own = own or [section.id or "_" + re.sub(r"\W+", "_", title.lower()).strip("_")]
                ids[title] = own[0]
            anchors.append([each for each in own if each != section.id])
        for section, own in zip(blocks.sections, anchors, strict=True):
            self._section(section, own)
        for prose in blocks.prose:
            self._prose(prose)

    def _section(self, section: Section, anchors: Sequence[str]) -> None:
        (start, end), (first, last) = section.words, section.lines
        place = self.splice.place(start)
        markup = segmented(self.spans.read(self.text[start:end], place), self.spans.syntax, place)

        def write(targets: Targets) -> str:
            title = fill(markup, targets)
            if section.level == 1:
                line = f"{title}\n{'=' * len(title)}"
            elif section.level:
                line = f"{'=' * section.level} {title}"
            else:
                line = self.text[first:start] + title + self.text[end:last]
            others = "".join(f" [[{each}]]" for each in anchors[1:])
            named = "".join(f"[[{each}]]\n" for each in anchors[:1])
            return named + (line + others + "{empty}" if others and section.level != 1 else line)

        self.splice.segments += segments_in(markup) if anchors else ()
        if start < end and (anchors or any(segments_in(markup))):
            self.splice.compose(first, last, () if anchors else segments_in(markup), write)

    def _prose(self, prose: Prose) -> None:
        text, place = self.text[prose.start : prose.end], self.splice.place(prose.start)
        if prose.role == "alt":
            opening, _, content = text[:-1].partition("[")
            self.splice.put(*prose[:2], self.spans.image(f"{opening}[", content, place).markup)
            return
        inlines = list(self.spans.read(text, place))
        inlines = list(_with_breaks(inlines)) if prose.role == "lines" else inlines
        markup = segmented(inlines, self.spans.syntax, place)
        finish = functools.partial(self._fitted, prose)
        # A reference by title changes with that title, even where its own paragraph does not.
        if fill(markup, {}) != text:
            self.splice.segments += segments_in(markup)
            self.splice.compose(*prose[:2], (), lambda targets: finish(fill(markup, targets)))
        else:
            self.splice.put(*prose[:2], markup, finish)

    def _fitted(self, prose: Prose, text: str) -> str:
        """A translation that starts no other block, and ends no cell or term early."""
        text = _BLOCK_START.sub("{empty}", text) if prose.role != "title" else text
        if prose.separator:
            text = re.sub(rf"(?<!\\)(?={re.escape(prose.separator)})", r"\\", text)
            text += " " * self.text.startswith(prose.separator, prose.end)
        return text + "{empty}" * (prose.role == "term" and text.endswith((":", ";")))


def _with_breaks(inlines: Sequence[Inline]) -> Iterator[Inline]:
    for each in inlines:
        lines = re.split(r"(\n)", each.text) if each.markup == (each.text,) else ()
        if each.kind != "text" or not lines:
            yield each
        for line in lines if each.kind == "text" else ():
            yield Inline("wrap", (line,)) if line == "\n" else Inline("text", (line,), line)
