"""Names that references rely on, and that a translation of their words would take away."""

from __future__ import annotations

import re

from iikae.formats.links import Headings, Links, reference_name

_REFERENCE = re.compile(
    r"`([^`<]{1,300})`_(?!_)|<([^`<>]{1,300})_>`|(?<![\w.+-])([\w.+-]{1,100})_\b"
)


class Names:
    """The titles and the links of a file both define names. `addresses` are those of the links."""

    def __init__(self, text: str, name: str, others: Links | None) -> None:
        self.addresses: dict[str, str] = {}
        self._name, self._others = name, others
        self._headings = Headings(text, name, None)
        self._explicit = Links().add(text, name).labels
        self._used = {reference_name("".join(each)) for each in _REFERENCE.findall(text)}

    def labels_for(self, title: str) -> list[str]:
        """The labels that the next section needs once it has another title."""
        labels = [title] if reference_name(title) in self._used else []
        labels += self._others.section_labels(title, self._name) if self._others else []
        labels += self._headings.fragments(title)
        fresh = {reference_name(each): each for each in labels}
        needed = [each for key, each in fresh.items() if key not in self._explicit]
        self._explicit.update(fresh)
        return needed

    def definitions(self) -> str:
        """Targets for the names of links that other references use."""
        return "".join(
            f"\n{target(name)} {_address(to)}\n"
            for name, to in self.addresses.items()
            if reference_name(name) in self._used and reference_name(name) not in self._explicit
        )


def target(name: str) -> str:
    """The start of an explicit target."""
    return f".. _`{name}`:" if re.search(r":|^_", name) else f".. _{name}:"


def _address(embedded: str) -> str:
    words = embedded.split()
    return f"`{' '.join(words)[:-1]}`_" if embedded.endswith("_") else "".join(words)
