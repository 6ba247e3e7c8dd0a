"""Fit the weights of a sentence's details, and write them to `iikae/summaries/weights.py`.

    python training/fit_headlines.py

It reads the model-written sentences in `training/headlines/`, where brackets mark what is kept.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

import iikae
from iikae.engine.excerpts.sources import Source, read
from iikae.summaries import weights
from iikae.summaries.details import Details
from iikae.translator import pipeline_of
from paraphrase.abstraction import holding
from paraphrase.entailment import is_clause

FOLDER = Path(__file__).parent / "headlines"
# The terse labels get an intercept of their own, which is then left out.
TERSE = "terse"
INTERCEPTS = ("any", TERSE)
PENALTY = 2.5
STEPS = 12
# The details within a detail are counted if this share of it is kept.
REACHED = 0.4


class Example(NamedTuple):
    """A detail's cues, the share of its words that are kept, and how much it counts."""

    cues: dict[str, float]
    share: float
    weight: float


def unmarked(line: str) -> tuple[str, list[bool]]:
    """A line without its brackets, and whether each character was between them."""
    pieces = re.split(r"[\[\]]", line)
    return "".join(pieces), [n % 2 == 1 for n, piece in enumerate(pieces) for _ in piece]


def examples(source: Source, kept: list[bool], is_terse: bool) -> Iterator[Example]:
    """The details of a sentence that its headline had to decide on."""
    if source.is_broken or not is_clause(source.concept):
        return
    details, phrasing, offset = Details(source), source.phrasing, source.sentence.span[0]
    shares: dict[int, float] = {}
    for detail in details.listed:
        core = holding(detail.child, set(), source.asides.spans)
        words = phrasing.whole(core) | phrasing.links(detail.child)
        marks = [kept[offset + phrasing.tokens[each].end - 1] for each in words]
        share = shares[id(detail.child)] = sum(marks) / len(marks) if marks else 1.0
        if marks and (detail.within is None or shares.get(id(detail.within.child), 0) >= REACHED):
            yield Example({**details.cues(detail), TERSE: is_terse}, share, len(marks) ** 0.5)


def fit(rows: list[Example]) -> dict[str, float]:
    """A ridge logistic regression, by Newton's method."""
    names = sorted({name for row in rows for name in row.cues})
    cues = np.array([[row.cues.get(name, 0.0) for name in names] for row in rows])
    shares, counts = np.array([(row.share, row.weight) for row in rows]).T
    penalty = np.array([0.01 if name in INTERCEPTS else PENALTY for name in names])
    found = np.zeros(len(names))
    for _ in range(STEPS):
        chances = 1 / (1 + np.exp(-cues @ found))
        curvature = (cues.T * (counts * chances * (1 - chances))) @ cues + np.diag(penalty)
        slope = cues.T @ (counts * (chances - shares)) + penalty * found
        found -= np.linalg.solve(curvature, slope)
    return {name: float(each) for name, each in zip(names, found, strict=True) if name != TERSE}


def main() -> None:
    pipeline = pipeline_of(iikae.Translator())
    rows: list[Example] = []
    for path in sorted(FOLDER.glob("*.txt")):
        lines = [unmarked(line) for line in path.read_text(encoding="utf-8").splitlines()]
        texts = read(pipeline, [text for text, _ in lines], "en", False)
        for (_, kept), sources in zip(lines, texts, strict=True):
            rows += [row for each in sources for row in examples(each, kept, path.stem == TERSE)]
    ranked = sorted(fit(rows).items(), key=lambda pair: -pair[1])
    body = "".join(f'    "{name}": {round(value, 1) + 0:.1f},\n' for name, value in ranked)
    module = f'"""{weights.__doc__}"""\n\nWEIGHTS = {{\n{body}}}\n'
    Path(weights.__file__).write_text(module, encoding="utf-8")


if __name__ == "__main__":
    main()
