"""The ZIP package of an Office file: its limits, its parts and how they refer to each other."""

from __future__ import annotations

import codecs
import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from urllib.parse import unquote

from iikae.formats.xml_files import parse_xml
from iikae.formats.xml_source import XmlSource
from nlcs.errors import InputError

MAX_PARTS = 10_000
MAX_UNPACKED_SIZE = 256 * 2**20
MAX_PART_SIZE = 64 * 2**20
_ENTRY, _COMPOUND_FILE = b"PK\x01\x02", b"\xd0\xcf\x11\xe0"
# Only these two methods are Office's, and only they unpack no further than they are asked to.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


class Relationship(NamedTuple):
    """A part that another refers to. `kind` is the last word of the type, such as "header"."""

    id: str
    kind: str
    part: str


class Package:
    """An opened file. `kind` is what messages call it."""

    def __init__(self, data: bytes, name: str, kind: str) -> None:
        self.name, self._kind = name, kind
        if data.startswith(_COMPOUND_FILE):
            raise InputError(
                f"{name}: this file has a password, or is in an old format; "
                f"save it as {kind} with no password"
            )
        if data.count(_ENTRY) > MAX_PARTS:
            raise InputError(f"{name}: the limit for an Office file is {MAX_PARTS} parts")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE as error:
            raise self.unreadable(str(error)) from None
        entries = self._zip.infolist()
        if sum(each.file_size for each in entries) > MAX_UNPACKED_SIZE:
            raise InputError(
                f"{name}: the limit for an Office file is {MAX_UNPACKED_SIZE >> 20} MB unpacked"
            )
        self._entries = {each.filename.lower(): each for each in entries}
        if len(self._entries) < len(entries):
            raise self.unreadable("two parts have one name")
        if any(each.compress_type not in _METHODS for each in entries):
            raise self.unreadable("a part is packed by an unknown method")

    @property
    def parts(self) -> list[str]:
        """The names of the parts, in small letters."""
        return list(self._entries)

    def unreadable(self, cause: str) -> InputError:
        """The error for a damaged file."""
        return InputError(f"{self.name}: this is not a readable {self._kind} file ({cause})")

    def read(self, part: str) -> bytes:
        """The bytes of a part."""
        entry = self._entries[part]
        try:
            with self._zip.open(entry) as stream:
                return stream.read(entry.file_size + 1)
        except _DAMAGE as error:
            raise self.unreadable(str(error)) from None

    def text(self, part: str) -> str:
        """The text of an XML part."""
        if self._entries[part].file_size > MAX_PART_SIZE:
            raise InputError(
                f"{self.name}: {part}: the limit for a part with text is {MAX_PART_SIZE >> 20} MB"
            )
        data = self.read(part)
        is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        try:
            return data.decode("utf-16" if is_wide else "utf-8-sig")
        except UnicodeError:
            raise self.unreadable(f"{part} is not in UTF-8") from None

    def xml(self, part: str) -> XmlSource:
        """A parsed part."""
        return XmlSource(self.text(part), f"{self.name}: {part}")

    def related(self, part: str) -> Iterator[Relationship]:
        """The parts that one refers to, or for "" the top ones. None is outside the file."""
        folder, file = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        if listing not in self._entries:
            return
        for each in parse_xml(self.text(listing), f"{self.name}: {listing}").iterchildren("*"):
            path = posixpath.normpath(posixpath.join("/", folder, each.get("Target", "")))
            names = (path.lstrip("/").lower(), unquote(path).lstrip("/").lower())
            found = next((name for name in names if name in self._entries), None)
            if found and each.get("TargetMode") != "External":
                yield Relationship(
                    each.get("Id", ""), each.get("Type", "").rpartition("/")[2], found
                )

    def main_part(self) -> str:
        """The document, the presentation or the workbook."""
        for each in self.related(""):
            if each.kind == "officeDocument":
                return each.part
        raise self.unreadable("it has no main part")

    def reachable(self, part: str, kinds: frozenset[str], seen: set[str]) -> list[Relationship]:
        """The parts of some kinds below one, however deep, that are not yet `seen`."""
        found: list[Relationship] = []
        waiting = [part]
        while waiting:
            for each in self.related(waiting.pop()):
                if each.kind in kinds and each.part not in seen:
                    seen.add(each.part)
                    found.append(each)
                    waiting.append(each.part)
        return found

    def written(self, changed: Mapping[str, str]) -> bytes:
        """The file with new text for some parts. The same input gives the same bytes."""
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as package:
            for part, old in self._entries.items():
                entry = zipfile.ZipInfo(old.filename, old.date_time)
                entry.compress_type, entry.create_system = old.compress_type, old.create_system
                entry.external_attr = old.external_attr
                package.writestr(entry, changed[part] if part in changed else self.read(part))
        return output.getvalue()
