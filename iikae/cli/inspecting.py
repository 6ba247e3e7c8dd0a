"""`iikae translate --alternatives` and `--explain`, which show more than one plain result."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

import attrs

from iikae.engine.alternatives import translations_of
from iikae.engine.explanation import explain
from iikae.formats import read_document
from iikae.formats.files import read_lines, writing
from iikae.translator import Translator, pipeline_of


@attrs.frozen
class Inspection:
    """One run. It takes each line, or each paragraph of a document, by itself."""

    translator: Translator
    to: str
    source: str | None
    alternatives: int | None
    explain: bool
    as_json: bool
    lines: bool

    def run(
        self,
        paths: Sequence[Path | None],
        output: Path | None,
        format: str | None,
        encoding: str | None,
    ) -> None:
        """Write the results for some files, or for standard input."""
        with writing(output) as stream:
            for path in paths:
                texts = (
                    read_lines(path, encoding)
                    if self.lines
                    else _paragraphs(path, format, encoding)
                )
                for number, text in enumerate(texts):
                    apart = number and not (self.as_json or self.lines)
                    stream.write("\n" * bool(apart) + self._result(text) + "\n")

    def _result(self, text: str) -> str:
        pipeline = pipeline_of(self.translator)
        sentences = pipeline.read([text], self.source, skip=self.to)[0]
        found = translations_of(pipeline, text, sentences, self.to, self.alternatives or 1)
        stages = [explain(pipeline, each, self.to) for each in sentences if self.explain]
        explanation = "\n".join(stages)
        if self.as_json:
            record = found[0].record()
            if self.alternatives:
                record["alternatives"] = [each.record() for each in found]
            if self.explain:
                record["explanation"] = explanation
            return json.dumps(record, ensure_ascii=False)
        return explanation + ("\t" if self.lines else "\n").join(each.text for each in found)


def _paragraphs(path: Path | None, format: str | None, encoding: str | None) -> Iterator[str]:
    return (segment.text for segment in read_document(path, format, encoding).segments)
