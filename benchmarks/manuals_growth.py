"""How time and memory grow when a manual or a file of subtitles is ten times as long."""

from __future__ import annotations

import argparse
import functools
import gc
import time
import tracemalloc

from manuals import stand_in

from iikae.formats import parse_document
from iikae.formats.translation import translate_document

CUE = "00:00:01.000 --> 00:00:02.000\nOpen <i>the</i>\n\n00:00:02.000 --> 00:00:03.000\nfile.\n\n"
MARKDOWN = "# Part @\n\nOpen [it](#part-@).\n\n:::tip\n- Close **it**.\n:::\n\n|a|b|\n|-|-|\n\n"
# The start of a file, and a part that is repeated with a number for each @.
PARTS = {
    "text": ("", "Part @\n~~~~~~\n\nOpen the\nfile.\n\n- Close it.\n\n"),
    "html": ("<html>", "<h2>Part @</h2><p><font>Open <a href=a>the file</a> 2<sup>@</sup>."),
    "markdown": ("", f'{MARKDOWN}!!! note "Wait"\n    See [[Page]].\n\n'),
    "mdx": ("", f'{MARKDOWN}<A label="Wait" b={{1}}>\n\nSee {{page}}.\n\n</A>\n\n'),
    "rst": ("", "Part @\n====\n\nOpen `Part @`_.\n\n.. tip:: *Wait*.\n\n+---+\n| a |\n+---+\n\n"),
    "asciidoc": ("", "== Part @\n\nOpen <<_part_@>>.\n\n* *Wait*.\n\n|===\n|a |b\n|===\n\n"),
    "srt": ("", CUE),
    "vtt": ("WEBVTT\n\n", CUE),
}


def cost(format: str, count: int) -> tuple[float, int]:
    """The CPU seconds to read, fill in and write a file, and the peak of memory to read it."""
    start, part = PARTS[format]
    text = start + "".join(part.replace("@", str(number)) for number in range(count))
    gc.collect()
    began = time.process_time()
    translate_document(parse_document(text, format), "ja", functools.partial(stand_in, ""))
    seconds = time.process_time() - began
    tracemalloc.start()
    parse_document(text, format)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", type=int, default=100)
    count = parser.parse_args().parts
    for format in PARTS:
        cost(format, 3)  # imports and compiled patterns
        (seconds, peak), (more_seconds, more) = cost(format, count), cost(format, 10 * count)
        print(f"{format}: time x{more_seconds / seconds:.1f}, memory x{more / peak:.1f}")


if __name__ == "__main__":
    main()
