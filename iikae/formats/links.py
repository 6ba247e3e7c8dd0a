"""Links to headings. A site names a heading after its words, so a translation would break them."""

from __future__ import annotations

import re
from collections import Counter
from pathlib import PurePath
from urllib.parse import unquote

import attrs

_FRAGMENT = re.compile(
    r"""(?:\]\( ?<?|\]: +<?|\b(?:href|to)=["']|<|\b(?:xref|link):)"""
    r"""(?![a-z]{2,10}://)[^\s#()<>"'\[\]]{0,300}#([^\s#()<>"'\[\],]{1,200})"""
    r"|(?:<<|\bxref:)([\w:.-]{1,200})[,>\[]"
)
_ID = re.compile(
    r"""(?:\b(?:id|name)=["']?|\{:? ?#|\[\[|\[\w{0,20}#|\banchor:)([\w:-]{1,200}(?:\.\w{1,80})*)"""
)
_WIKI = re.compile(r"\[\[([^\[\]#|\n]{0,200})#([^\[\]|\\\n]{1,200})")
_REFERENCE = re.compile(r":ref:`(?:[^`<]{0,300}<)?([^`<>]{1,300})>?`")
_LABEL = re.compile(r"^ *\.\. _`?([^`\n]{1,300}?)`?:$", re.MULTILINE)


def slug_key(text: str) -> str:
    """What a heading has in common with the name that any site generator makes of it.

    >>> slug_key("What's new?") == slug_key("whats-new") == slug_key("_what_s_new")
    True
    """
    return re.sub(r"[\W_]+", "", text).lower()


def reference_name(text: str) -> str:
    """A name as reStructuredText compares it."""
    return " ".join(text.lower().split())


@attrs.define
class Links:
    """What the links of some files point at."""

    fragments: dict[str, set[str]] = attrs.Factory(dict)
    wiki_headings: set[tuple[str, str]] = attrs.Factory(set)
    references: dict[str, set[str]] = attrs.Factory(dict)
    labels: set[str] = attrs.Factory(set)

    def add(self, text: str, name: str) -> Links:
        """Take in the links of a file."""
        for match in _FRAGMENT.finditer(text):
            fragment = unquote(match[1] or match[2])
            if re.fullmatch(r"[\w:.\ufe0f-]+", fragment):
                self.fragments.setdefault(slug_key(fragment), set()).add(fragment)
        for page, headings in _WIKI.findall(text):
            own = (each for each in headings.split("#") if not each.startswith("^"))
            self.wiki_headings |= {(_page(page or name), slug_key(each)) for each in own}
        for reference in map(reference_name, _REFERENCE.findall(text)):
            for title in (reference, reference.partition(":")[2]):
                self.references.setdefault(title, set()).add(reference)
        self.labels.update(map(reference_name, _LABEL.findall(text)))
        return self

    def section_labels(self, title: str, name: str) -> list[str]:
        """The labels in use that Sphinx's `autosectionlabel` makes of a title in a file."""
        title, path = reference_name(title), f"/{PurePath(name).as_posix().lower()}"
        return sorted(
            each
            for each in self.references.get(title, set()) - self.labels
            if each == title or path.rpartition(".")[0].endswith(f"/{each.partition(':')[0]}")
        )


class Headings:
    """The headings of a file in order, and the links to them from it or from `others`."""

    def __init__(self, text: str, name: str, others: Links | None) -> None:
        self._links = [Links().add(text, name), *([others] if others else [])]
        self._page = _page(name)
        self._taken = set(_ID.findall(text))
        self._seen = Counter[str]()

    def fragments(self, *spellings: str, second: int = 1) -> list[str]:
        """The fragments in use for the next heading. A repeated one is numbered from `second`."""
        found: set[str] = set()
        for key in dict.fromkeys(map(slug_key, spellings)):
            number = self._seen[key] and self._seen[key] + second - 1
            self._seen[key] += 1
            for links in self._links:
                found |= links.fragments.get(f"{key}{number or ''}", set())
        found -= self._taken
        self._taken |= found
        return sorted(found)

    def has_wiki_link(self, heading: str) -> bool:
        """Whether a wiki link quotes a heading, which no anchor can stand in for."""
        return any((self._page, slug_key(heading)) in each.wiki_headings for each in self._links)


def _page(name: str) -> str:
    return PurePath(name.strip()).name.lower().removesuffix(".md")
