"""gettext catalogs. Only empty translations are filled in."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator

import attrs
import polib

from iikae.engine.sentences import detect_language
from iikae.formats import placeholders
from iikae.formats.catalogs.access_keys import usual_signs
from iikae.formats.catalogs.locales import check_language, language_of, relabelled
from iikae.formats.catalogs.messages import Message, MessageReader, doubts_about
from iikae.formats.catalogs.po_syntax import read_catalog
from iikae.formats.format_strings import syntax_for
from iikae.formats.model import Document, Position, Segment, Targets
from iikae.formats.text import read_prose
from nlcs.errors import InputError
from ontology_data.languages.spec import language_spec

# polib would double the backslash of these escapes, and would end a line at these characters.
# They pass through it as private-use characters, which are never translated.
_FRAGILE = re.compile(
    r"\\\\|(\\(?:[0-7]{1,3}|x[0-9A-Fa-f]+|[a'?])(?:\[[0-9;]*m)?|[\v\f\x1c-\x1e\x85\u2028\u2029])"
)
_FORMAT_FLAG = re.compile(r"(?:possible-)?(.+)-format")
_PLURAL_COUNT = re.compile(r"nplurals\s*=\s*([1-9])\b")
_CUT_BY_TEXT = re.compile(r"[<\n\t]|  ")
_MANUAL = re.compile(r"\.(?:rst|md|adoc|txt|texi|pod|page|sgml|docbook|xhp|[1-9])$")
_SAMPLE = 200
_REQUIRED = {
    "Project-Id-Version": "PACKAGE VERSION",
    "PO-Revision-Date": "YEAR-MO-DA HO:MI+ZONE",
    "Last-Translator": "Automatically generated",
    "Language-Team": "none",
    "MIME-Version": "1.0",
    "Content-Transfer-Encoding": "8bit",
}


def parse(text: str, name: str) -> Document:
    """Read a catalog or a template. The segments are those of its untranslated messages."""
    catalog = _Catalog(text, name)
    return Document(
        name, catalog.segments(None), catalog.render, needed=catalog.segments, hints=catalog.hints
    )


def translated_pairs(text: str, name: str) -> Iterator[tuple[str, str]]:
    """Each source with its finished translation."""
    for entry in read_catalog(text, name):
        if not entry.obsolete and not entry.fuzzy:
            yield entry.msgid, _forms(entry)[0]


def _is_documentation(entry: polib.POEntry) -> bool:
    """Whether a message is a paragraph of a manual, as Sphinx, po4a and itstool extract them."""
    in_manual = any(_MANUAL.search(file) for file, _ in entry.occurrences)
    return in_manual or entry.comment.startswith(("type:", "(itstool)", "Tag:"))


def _forms(entry: polib.POEntry) -> list[str]:
    return [entry.msgstr_plural[n] for n in sorted(entry.msgstr_plural)] or [entry.msgstr]


class _Catalog:
    def __init__(self, text: str, name: str) -> None:
        used = set(text)
        unused = (chr(code) for code in reversed(placeholders.PRIVATE_USE) if chr(code) not in used)
        hidden = {e: next(unused, e) for e in dict.fromkeys(_FRAGILE.findall(text)) if e}
        self._shown = {ord(new): old for old, new in hidden.items() if new != old}
        self._name = name
        self._file = read_catalog(_FRAGILE.sub(lambda m: hidden.get(m[1], m[0]), text), name)
        self._live = [entry for entry in self._file if not entry.obsolete]
        self._key_signs = usual_signs(entry.msgid for entry in self._live)
        self._messages: dict[tuple[int, str], Message] = {}
        self.hints: dict[Segment, str] = {}

    def segments(self, to: str | None) -> tuple[Segment, ...]:
        count = self._plural_forms(to)[0] if to else 2
        forms = (form for number in range(len(self._live)) for form in self._plan(number, count))
        messages = dict.fromkeys(form for form in forms if not isinstance(form, str))
        for (number, _), message in self._messages.items():
            if message in messages and not _is_documentation(entry := self._live[number]):
                hint = f"{entry.msgctxt or ''} {entry.comment}"
                self.hints.update(dict.fromkeys(message.segments(to), hint))
        return tuple(segment for message in messages for segment in message.segments(to))

    def render(self, targets: Targets, to: str) -> str:
        count, rule = self._plural_forms(to)
        catalog = copy.deepcopy(self._file)
        for number, entry in enumerate(each for each in catalog if not each.obsolete):
            _fill(entry, self._plan(number, count), targets, to)
        catalog.metadata = {
            **_REQUIRED,
            **catalog.metadata,
            "Language": relabelled(catalog.metadata.get("Language", ""), to),
            "Content-Type": "text/plain; charset=UTF-8",
            "Plural-Forms": rule,
        }
        catalog.metadata_is_fuzzy = False
        return str(catalog).translate(self._shown)

    def _plural_forms(self, to: str) -> tuple[int, str]:
        """The number of forms and the header's rule. A file for another language is refused."""
        label, own = (self._file.metadata.get(key, "") for key in ("Language", "Plural-Forms"))
        source = detect_language(" ".join(entry.msgid for entry in self._live[:_SAMPLE]))
        translated = any(any(_forms(entry)) for entry in self._live)
        check_language(label, to, self._name, translated, [source])
        count, formula = language_spec(to).plural_forms
        surplus = next((e for e in self._live if len({*_forms(e)} - {""}) > count), None)
        if surplus is None:
            return count, f"nplurals={count}; plural={formula};"
        # Someone wrote forms that the language's usual rule has no place for.
        if language_of(label) == to and (declared := _PLURAL_COUNT.search(own)):
            return max(int(declared[1]), len(_forms(surplus))), own
        raise InputError(
            f"{self._name}:{surplus.linenum}: the message has more plural forms than {to!r} has; "
            "is the file for another language?"
        )

    def _plan(self, number: int, count: int) -> list[str | Message]:
        """For each form of an entry, the text that it has or the message that it is made from."""
        entry = self._live[number]
        forms, sources = _forms(entry), [entry.msgid]
        if entry.msgid_plural:
            sources = [entry.msgid][: count - 1] + [entry.msgid_plural] * max(count - 1, 1)
            forms += forms[-1:] * count
            if any(each not in forms[:count] for each in forms if each):
                forms = [*filter(None, dict.fromkeys(forms)), *[""] * count]
        return [
            form or (source and self._message(number, source))
            for form, source in zip(forms, sources, strict=False)
        ]

    def _message(self, number: int, text: str) -> Message:
        if (number, text) not in self._messages:
            entry = self._live[number]
            kinds = [found[1] for flag in entry.flags if (found := _FORMAT_FLAG.fullmatch(flag))]
            reader = MessageReader(syntax_for(kinds, text), key_signs=self._key_signs)
            # Plain text knows usage messages and their columns, but would cut these directives.
            if not any(_CUT_BY_TEXT.search(e[0]) for e in reader.syntax.literal.finditer(text)):
                reader = attrs.evolve(reader, prose=read_prose)
            if "java" in kinds or "icu-message" in kinds:
                reader = attrs.evolve(reader, quoting="java" if "java" in kinds else "icu")
            self._messages[number, text] = reader.read(text, Position(entry.linenum or 1))
        return self._messages[number, text]


def _fill(entry: polib.POEntry, plan: list[str | Message], targets: Targets, to: str) -> None:
    forms = [each if isinstance(each, str) else each.write(targets, to) for each in plan]
    if entry.msgid_plural:
        entry.msgstr_plural = dict(enumerate(forms))
    else:
        entry.msgstr = forms[0]
    made = (each for each in plan if not isinstance(each, str))
    if doubts := [doubt for each in made for doubt in doubts_about(each, targets, to)]:
        entry.flags = list(dict.fromkeys(["fuzzy", *entry.flags]))
        reasons = (f"iikae: {' '.join(doubt.split())}" for doubt in dict.fromkeys(doubts))
        entry.tcomment = "\n".join(filter(None, (entry.tcomment, *reasons)))
