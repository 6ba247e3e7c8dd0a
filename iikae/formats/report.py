"""A page for the reviewer: source and target side by side, with doubts and losses."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from iikae.formats.translation import TranslatedFile
from iikae.results import Loss, Translation

_PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Translation report</title>
<style>
:root {{ color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }}
body {{ margin: 2rem auto; max-width: 90rem; padding: 0 1rem; }}
table {{ border-collapse: collapse; table-layout: fixed; width: 100%; }}
th, td {{ border-bottom: 1px solid #8884; padding: .4rem .6rem; text-align: left;
  vertical-align: top; overflow-wrap: anywhere; }}
th:first-child {{ width: 3rem; }}
th:last-child {{ width: 28%; }}
td:first-child, details {{ color: #777; }}
td:last-child {{ font-size: .87rem; }}
ul {{ margin: 0; padding-left: 1.1rem; }}
.flagged {{ background: #f5a62322; }}
#only:checked ~ table .trusted {{ display: none; }}
</style>
</head>
<body>
<h1>Translation report</h1>
<p>{summary}.</p>
<input type="checkbox" id="only"> <label for="only">Show only the sentences to review</label>
{files}</body>
</html>
"""
_HEAD = "<tr><th>Line</th><th>Source</th><th>Target</th><th>Doubts and losses</th></tr>"


def summary(sentences: int, trusted: int) -> str:
    """The count of sentences and of trusted ones.

    >>> summary(12, 9)
    '12 sentences, 9 trusted, 3 to review'
    """
    noun = "sentence" if sentences == 1 else "sentences"
    return f"{sentences} {noun}, {trusted} trusted, {sentences - trusted} to review"


def report(files: Sequence[TranslatedFile], to: str) -> str:
    """One self-contained page, with no script."""
    trust = [sentence.trusted for file in files for sentence in file.sentences]
    tables = (
        f"<h2>{escape(file.name)}</h2>\n<table>\n{_HEAD}\n"
        + "".join(_row(*pair, to) for pair in zip(file.lines, file.sentences, strict=True))
        + "</table>\n"
        for file in files
    )
    return _PAGE.format(summary=summary(len(trust), sum(trust)), files="".join(tables))


def _row(line: int, sentence: Translation, to: str) -> str:
    notes = _list(sentence.doubts) if sentence.doubts else "trusted"
    if sentence.losses:
        losses = _list([_describe(loss, sentence.source) for loss in sentence.losses])
        noun = "loss" if sentence.degree == 1 else "losses"
        notes += f"<details><summary>{sentence.degree} {noun}</summary>{losses}</details>"
    return (
        f'<tr class="{"trusted" if sentence.trusted else "flagged"}"><td>{line}</td>'
        f'<td lang="">{escape(sentence.source)}</td>'
        f'<td lang="{escape(to)}">{escape(sentence.text)}</td><td>{notes}</td></tr>\n'
    )


def _describe(loss: Loss, source: str) -> str:
    rule = f"{loss.rule} of {loss.slot}" if loss.slot else loss.rule
    return f"{rule}: {source[slice(*loss.span)]}" if loss.span else rule


def _list(items: Sequence[str]) -> str:
    return f"<ul>{''.join(f'<li>{escape(item)}</li>' for item in items)}</ul>"
