"""SRT and WebVTT. A sentence that spans cues is translated whole, and then shared among them."""

from __future__ import annotations

import functools
import html
import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import attrs

from iikae.formats.inline import segmented, text_inline
from iikae.formats.model import Document, Inline, Syntax, Targets
from iikae.formats.splice import Splice, with_language
from iikae.formats.widths import awkwardness, columns, line_starts
from nlcs.errors import InputError

LINE_COLUMNS = 42
# A sentence goes on over no longer a pause, in seconds, and over no more cues.
_LONGEST_PAUSE, _MOST_CUES = 2.0, 8

_TIME = r"((?:\d{1,4}:)?\d{1,2}:\d{1,2}(?:[,.:]\d{1,3})?)"
_TIMING = re.compile(rf"[ \t]*{_TIME}[ \t]*-->[ \t]*{_TIME}.*")
_TAG = (
    r"</?(?:[biusv]|c|font|lang|ruby|rt)(?:[ .][^<>\n]{0,200})?>|<[\d:.]{5,14}>"
    r"|\{(?:\\[^{}\n]{1,200}|/?[biu])\}"
)
_PIECE = re.compile(rf"(?i)(<rt>[^<]{{0,200}}(?:</rt>)?|{_TAG})")
# A dash, arrows, a name in capitals or a note begin a turn of their own.
_TURN = re.compile(rf"(?i:{_TAG})*(?:[-–—‐－♪♫#]+ *|(?:>>|&gt;&gt;)+ *|[A-Z][A-Z .]{{1,20}}: +)")
# Tags that only carry a style over the end of a line would part its sentence.
_CARRIED = re.compile(r"</(\w+)>( *\n)<\1>")
_VOICE = re.compile(r"<v[ .][^>]*>")
_ENDED = re.compile(r"""(?:[.!?。！？♪♫\])）]["'”’」』]?|…|--)$""")
_GOES_ON = re.compile(r"(?:[,、，]|[をにがはへと]|ので|けど|たら|れば)$")
_LANGUAGE = re.compile(r"\A(?:.+\n)*?Language: *(?P<code>[\w-]+)")
# The places of breaks in a translation, until it is laid out. No text holds these characters.
_CUE, _LINE = "\0", "\n"


class _Cue(NamedTuple):
    """The span of a cue's text in the file, within any tags around the whole of it."""

    start: int
    end: int
    shown: float
    hidden: float
    voice: str


def parse_srt(text: str, name: str) -> Document:
    """Read SubRip subtitles."""
    return _read(text, name, is_vtt=False).document(name)


def parse_vtt(text: str, name: str) -> Document:
    """Read WebVTT. Notes, styles, regions and the settings of cues stay."""
    if not text.lstrip().startswith("WEBVTT"):
        raise InputError(f"{name}:1: malformed WebVTT: the file must start with WEBVTT")
    splice = _read(text, name, is_vtt=True)
    return splice.document(name, functools.partial(with_language, _LANGUAGE))


def _read(text: str, name: str, is_vtt: bool) -> Splice:
    splice, syntax = Splice(text), _CueSyntax(_escape_vtt if is_vtt else _escape_srt)
    cues = [cue for cue in _cues(splice, name, is_vtt) if cue.start < cue.end]
    for group in _groups(cues, text):
        inlines: list[Inline] = []
        for number, cue in enumerate(group):
            inlines += [Inline("wrap", (_CUE,), " ")] if number else []
            inlines += _inlines(text[cue.start : cue.end], number, is_vtt)
        gaps = [text[one.end : other.start] for one, other in itertools.pairwise(group)]
        # In the source, what stands between two cues counts for the line numbers.
        spaced = iter(gaps)
        inlines = [
            each._replace(markup=(next(spaced),)) if each.kind == "wrap" else each
            for each in inlines
        ]
        markup = segmented(inlines, syntax, splice.place(group[0].start))
        splice.put(group[0].start, group[-1].end, markup, functools.partial(_laid_out, gaps))
    return splice


def _cues(splice: Splice, name: str, is_vtt: bool) -> Iterator[_Cue]:
    lines, starts = splice.text.split("\n"), splice.lines.starts
    kind = "WebVTT" if is_vtt else "SRT"
    timings = []
    for number, line in enumerate(lines):
        if timing := _TIMING.fullmatch(line):
            timings.append((number, timing))
        elif re.match(r"\s*[-\d:.,]{5,} *-+ ?>", line):
            raise InputError(f"{name}:{number + 1}: malformed {kind}: expected start --> end times")
    if not timings and not is_vtt and splice.text.strip():
        raise InputError(f"{name}:1: malformed SRT: there is no line of start --> end times")
    for (number, timing), (limit, _) in itertools.pairwise((*timings, (len(lines), None))):
        assert timing is not None
        if limit < len(lines) and lines[limit - 1].strip().isdigit():
            limit -= 1
        if is_vtt:
            limit = next((n for n in range(number + 1, limit) if not lines[n]), limit)
        whole = splice.text[starts[number + 1] : starts[limit]] if number + 1 < limit else ""
        start = starts[number + 1] + len(whole) - len(whole.lstrip())
        before, after = _frame(whole := whole.strip())
        voice = "".join(_VOICE.findall(whole)[:1])
        times = _seconds(timing[1]), _seconds(timing[2])
        yield _Cue(start + before, start + len(whole) - after, *times, voice)


def _frame(text: str) -> tuple[int, int]:
    """The lengths of the tags at both ends of a cue, if they hold for all of it."""
    pieces = _PIECE.split(text)
    worded = [number for number, piece in enumerate(pieces) if piece and not number % 2]
    if not worded:
        return len(text), 0
    before, after = "".join(pieces[: worded[0]]), "".join(pieces[worded[-1] + 1 :])
    inner = _CARRIED.sub("", "".join(pieces[worded[0] : worded[-1] + 1]))
    names = set(re.findall(r"</?(\w+)", (before + after).lower()))
    if names & {"ruby", "rt", *re.findall(r"</?(\w+)", inner.lower())}:
        return 0, 0
    return len(before), len(after)


def _seconds(time: str) -> float:
    clock, _, fraction = time.replace(",", ".").partition(".")
    parts = reversed(clock.split(":")[:3])
    return sum(int(part) * 60.0**power for power, part in enumerate(parts)) + float(f"0.{fraction}")


def _groups(cues: Sequence[_Cue], text: str) -> Iterator[list[_Cue]]:
    """The cues, with those that share a sentence together."""
    said = [_PIECE.sub("", text[cue.start : cue.end]).strip() for cue in cues]
    # Where few cues end in a stop, the lack of one says nothing.
    has_stops = 3 * sum(bool(_ENDED.search(each[-3:])) for each in said) >= len(said)
    group: list[_Cue] = []
    for cue, (before, words) in zip(cues, itertools.pairwise(("", *said)), strict=True):
        if (
            group
            and not (
                len(group) < _MOST_CUES
                and cue.shown >= group[-1].hidden - 0.1
                and cue.shown - group[-1].hidden <= _LONGEST_PAUSE
                and cue.voice in ("", group[-1].voice)
                and all(any(map(str.isalpha, each)) for each in (before, words))
                and not (_ENDED.search(before[-3:]) or _TURN.match(words) or words[0] in "[(（")
                # Captions that roll up repeat the last line of the cue before.
                and words.partition("\n")[0].strip() != before.rpartition("\n")[2].strip()
                and (has_stops or words[0].islower() or _GOES_ON.search(before[-3:]))
            )
        ):
            yield group
            group = []
        group.append(cue)
    yield from [group] if group else []


def _inlines(text: str, cue: int, is_vtt: bool) -> Iterator[Inline]:
    lines = _CARRIED.sub(r"\2", text).split("\n")
    for number, line in enumerate(lines):
        turn = _TURN.match(line)
        if number:
            last = _PIECE.sub("", lines[number - 1]).rstrip()
            is_styled = lines[number - 1].endswith(">") or line.startswith("<")
            apart = turn or _VOICE.match(line) or _ENDED.search(last[-3:]) or not last
            apart = apart or (is_styled and _PIECE.sub("", line)[:1].isupper())
            yield Inline("break", (_LINE,)) if apart else text_inline("\n")
        for position, piece in enumerate(_PIECE.split(line)):
            if position % 2:
                yield _tag(piece, cue)
                continue
            if turn and piece and (sign := _TURN.match(piece)):
                yield Inline("break", (sign[0],))
                piece, turn = piece[sign.end() :], None
            yield text_inline(html.unescape(piece) if is_vtt else piece, piece)


def _tag(tag: str, cue: int) -> Inline:
    """Readings and the times of single words are of no use in another language."""
    match = re.match(r"[<{](/?)([a-z]+)", tag.lower())
    if tag[1].isdigit() or (match and match[2] in ("ruby", "rt")):
        return text_inline("", tag)
    if match is None:
        return Inline("silent", (tag,))
    if match[2] == "v":
        return Inline("break", (tag,))
    return Inline("close" if match[1] else "open", (tag,), name=f"{match[2]} {cue}")


def _escape_vtt(text: str) -> str:
    return html.escape(text, quote=False)


def _escape_srt(text: str) -> str:
    """SRT has no escapes, so what a player would take for markup gets a wide look-alike."""
    text = re.sub(r"<(?=/?[A-Za-z])", "＜", text).replace("-->", "--＞")
    return re.sub(r"\{(?=\\|/?[biu]\})", "｛", text)


@attrs.frozen
class _CueSyntax(Syntax):
    def write(self, inlines: Sequence[Inline], targets: Targets) -> str:
        """The translation with a sign between cues, and each long line broken."""
        lines: list[list[Inline]] = [[]]
        for each in inlines:
            if each.kind == "wrap" or each.markup == (_LINE,):
                lines += [[each._replace(markup=(_CUE if each.text else _LINE,))], []]
            else:
                lines[-1].append(each)
        return "".join(Syntax.write(self, _broken(line), targets) for line in lines)


def _broken(line: Sequence[Inline]) -> list[Inline]:
    """A line as two of about equal length, if it is too long."""
    whole = "".join(each.text for each in line)
    if columns(whole) <= LINE_COLUMNS:
        return list(line)
    starts, offsets = set(line_starts(whole)), itertools.accumulate(len(e.text) for e in line)
    choices = [
        (awkwardness(whole, end - len(each.text) + at, len(whole) / 2), number, at)
        for number, (each, end) in enumerate(zip(line, offsets, strict=True))
        if each.kind == "text"
        for at in range(len(each.text) + 1)
        if end - len(each.text) + at in starts
    ]
    if not choices:
        return list(line)
    _, number, at = min(choices)
    text = line[number].text
    halves = text_inline(text[:at].rstrip()), Inline("break", (_LINE,)), text_inline(text[at:])
    return [*line[:number], *halves, *line[number + 1 :]]


def _laid_out(gaps: Sequence[str], text: str) -> str:
    """The cues of a translation. One that got no words shows those of its neighbour."""
    cues = [re.sub(r" *\n\s*", "\n", each.strip()) for each in text.split(_CUE)]
    last = next(filter(None, cues), "")
    filled = [last := each or last for each in cues]
    return "".join(itertools.chain(*zip(filled, (*gaps, ""), strict=False)))
