"""Questions, their answers, and the file that keeps the answers."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, get_args

import attrs
from attrs.validators import in_, instance_of

from iikae.formats.files import read_text, write_text
from nlcs.errors import InputError
from nlcs.syntax.tokens import Span

FORMAT_VERSION = 1
UNSURE = "unsure"
EVERYWHERE = ""

Kind = Literal["structure", "word", "new-word"]


@attrs.frozen
class Answer:
    """One decision of the writer. `meaning` says in words what `about` and `choice` encode.

    With no `sentence` it holds everywhere. `true` is False for a statement that was denied.
    """

    kind: Kind = attrs.field(validator=in_(get_args(Kind)))
    sentence: str = attrs.field(validator=instance_of(str))
    about: str = attrs.field(validator=instance_of(str))
    choice: str = attrs.field(validator=instance_of(str))
    meaning: str = attrs.field(default="", validator=instance_of(str))
    true: bool = attrs.field(default=True, validator=instance_of(bool))

    def denied(self) -> Answer:
        """The answer that this statement about structure is false."""
        return attrs.evolve(self, true=False)

    def always(self) -> Answer:
        """This choice of a word's meaning, for every sentence."""
        return attrs.evolve(self, sentence=EVERYWHERE)


@attrs.frozen
class Question:
    """A question about a `span` of a sentence, in its language. The likeliest option is first."""

    kind: Kind
    language: str
    sentence: str
    span: Span
    text: str
    options: tuple[Answer, ...]
    unsure: Answer


class Answers:
    """The answers so far. Of two answers to one question, the later holds."""

    def __init__(self, answers: Iterable[Answer] = ()) -> None:
        self._given: dict[tuple[Kind, str], dict[tuple[str, str], Answer]] = {}
        for answer in answers:
            self.add(answer)

    def add(self, answer: Answer) -> None:
        """Take an answer."""
        given = self._given.setdefault((answer.kind, answer.sentence), {})
        given[answer.about, "" if answer.true else answer.choice] = answer

    def given(self, kind: Kind, sentence: str = EVERYWHERE) -> list[Answer]:
        """The answers of one kind for just this sentence."""
        return list(self._given.get((kind, sentence), {}).values())

    def choices(self, kind: Kind, sentence: str = EVERYWHERE) -> dict[str, str]:
        """What was chosen, by what it is about. A sentence's own choices beat the general ones."""
        answers = (*self.given(kind), *self.given(kind, sentence))
        return {each.about: each.choice for each in answers if each.true}

    def __iter__(self) -> Iterator[Answer]:
        return (answer for given in self._given.values() for answer in given.values())

    @classmethod
    def load(cls, path: Path) -> Answers:
        """The answers in a file. A file that does not exist yet holds none."""
        text = read_text(path, "utf-8-sig") if path.exists() else ""
        try:
            data = json.loads(text) if text.strip() else {"version": FORMAT_VERSION, "answers": []}
        except json.JSONDecodeError as error:
            raise InputError(f"{path}:{error.lineno}: {error.msg}") from None
        except (RecursionError, ValueError):
            data = None
        if not isinstance(data, dict) or not isinstance(data.get("answers"), list):
            raise InputError(f"{path}: not a file of answers")
        if data.get("version") != FORMAT_VERSION:
            raise InputError(f"{path}: this release reads answers of version {FORMAT_VERSION}")
        answers = cls()
        for number, record in enumerate(data["answers"], 1):
            try:
                answers.add(Answer(**record))
            except (TypeError, ValueError) as error:
                raise InputError(f"{path}: answer {number}: {error.args[0]}") from None
        return answers

    def save(self, path: Path) -> None:
        """Write the answers to a file, all or nothing."""
        data = {"version": FORMAT_VERSION, "answers": [attrs.asdict(each) for each in self]}
        write_text(path, json.dumps(data, ensure_ascii=False, indent=2) + "\n")
