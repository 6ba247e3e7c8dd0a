"""What the concepts do not see of a proposal: its punctuation, signs, placeholders and style."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter

from iikae.engine.rewriting.notation import PLACEHOLDER, SIGNS
from iikae.engine.rewriting.placeholders import hidden
from iikae.engine.rewriting.request import Request
from ontology_data.languages.literals import fold
from ontology_data.languages.spec import language_spec

RESERVED = re.compile(f"[⟦⟧⁇\ufffd{''.join(SIGNS)}]")
_ENDING = re.compile(r"[.。:;!?…]*$")
_PAIRS = tuple(zip("([{「『【", ")]}」』】", strict=True))
_WIDE_OR_NARROW = "():?!"
# Punctuation that only means itself, as symbols do.
_LITERAL_MARKS = "*#@\\_{}§†•"
_FIGURES = re.compile("[0-9]{2,}")
_LATIN = re.compile("[A-Za-z]+")
_TAG = re.compile(r"<(?:to-\w+|[a-z]+|/s)>")


def fitted(text: str, request: Request) -> str:
    """A proposal with the draft's first capital, its widths of punctuation, and its ending."""
    draft, parts = request.draft, tuple(request.placeholders)
    words, first = _LATIN.findall(request.source), _LATIN.match(text)
    if language_spec(request.languages[1]).separator and not text.startswith(parts):
        # A name may start with a small letter, and then says nothing about other words.
        is_name = [bool(each and each[0] in words) for each in (first, _LATIN.match(draft))]
        keeps_case = draft[:1].islower() and (is_name[0] or not is_name[1])
        text = text if keeps_case else text[:1].upper() + text[1:]
    wide = {each: chr(ord(each) + 0xFEE0) for each in _WIDE_OR_NARROW}
    prose = hidden(draft, request.placeholders)
    widths = {narrow: each for narrow, each in wide.items() if each in prose}
    if widths:
        kept = "|".join(map(re.escape, sorted(parts, key=len, reverse=True)))
        pattern = f"{kept}|." if kept else "."
        text = re.sub(pattern, lambda match: widths.get(match[0], match[0]), text)
    ours, theirs = _ending(draft, request), _ending(text, request)
    # A statement that has become a question is for `fault` to find.
    if "?" in fold(ours) + fold(request.source[-1:]) or "?" not in fold(theirs):
        text = text[: len(text) - len(theirs)] + ours
    return text


def fault(text: str, request: Request, style: str) -> str | None:
    """What is wrong with the form of a proposal, if anything."""
    spec = language_spec(request.languages[1])
    own, draft, source = (
        fold(hidden(each, request.placeholders)) for each in (text, request.draft, request.source)
    )
    if RESERVED.search(text) or set(_TAG.findall(own)) - set(_TAG.findall(source)):
        return "it has a sign that stands for nothing"
    for part, placeholder in request.placeholders.items():
        if own.count(placeholder) != source.count(placeholder):
            return f'"{part}" is {"repeated" if placeholder in own else "missing"}'
    signs, wanted, allowed = _signs(own), _signs(source) & _signs(draft), _signs(source + draft)
    if lost := wanted - signs:
        return f'"{min(lost)}" is missing'
    if added := signs - allowed:
        return f'"{min(added)}" is not in the source'
    figures = [Counter(_FIGURES.findall(PLACEHOLDER.sub("", e))) for e in (own, source, draft)]
    if surplus := figures[0] - (figures[1] | figures[2]):
        return f'"{min(surplus)}" is not in the source'
    if _unclosed(own) > _unclosed(draft):
        return "a bracket or a quotation mark is not closed"
    if min(source.count("("), draft.count("(")) > own.count("("):
        return "a bracket is missing"
    if _ending(text, request) != _ending(request.draft, request):
        return "it ends otherwise"
    if spec.style_of(text) not in (None, style, spec.style_of(request.draft)):
        return f"it is not in the {style} style"
    return None


def _ending(text: str, request: Request) -> str:
    if text.endswith(tuple(request.placeholders)):
        return ""
    found = _ENDING.search(fold(text))
    return text[found.start() :] if found else ""


def _signs(text: str) -> Counter[str]:
    prose = PLACEHOLDER.sub("", text)
    return Counter(
        each for each in prose if each in _LITERAL_MARKS or unicodedata.category(each)[0] == "S"
    )


def _unclosed(text: str) -> int:
    return text.count('"') % 2 + sum(abs(text.count(a) - text.count(b)) for a, b in _PAIRS)
