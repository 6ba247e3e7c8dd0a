"""`translate --ask`: put questions on the terminal."""

from __future__ import annotations

import contextlib
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

import attrs

from iikae.review.asking.answers import Answer, Question
from iikae.review.asking.phrasebook import phrasebook
from iikae.translator import Translator
from nlcs.errors import InputError

ANSWERS_FILE = Path("iikae-answers.json")
NEW_WORDS_FILE = "iikae-words.nlcs"
_TERMINAL = "CON" if sys.platform == "win32" else "/dev/tty"
_REPLY = re.compile(r"([fa]?) ?([0-9]{1,3})")
# What stands for code and placeholders while a document is read.
_STAND_IN = re.compile("[\ue000-\uf8ff]")
_INTERRUPTED = 130


@attrs.define
class Terminal:
    """Asks on standard error. Replies come from standard input, unless the text does."""

    translator: Translator
    answers_file: Path
    text_is_piped: bool
    _is_closed: bool = attrs.field(init=False, default=False)
    _shown: str = attrs.field(init=False, default="")

    def ask(self, texts: Iterable[str], to: str, source: str | None, connected: bool) -> list[str]:
        """Settle what is open about some texts, and hand them back."""
        listed = list(texts)
        try:
            if not self._is_closed:
                self.translator.ask(listed, to, self._choose, source, connected=connected)
        except EOFError:
            print("\niikae: no more replies; translating with the answers so far", file=sys.stderr)
            self._is_closed = True
        except KeyboardInterrupt:
            print(f"\niikae: the answers so far are in {self.answers_file}", file=sys.stderr)
            sys.exit(_INTERRUPTED)
        return listed

    def _choose(self, question: Question) -> Answer:
        book = phrasebook(question.language)
        lines = [""] if question.sentence == self._shown else ["", question.sentence]
        lines += [question.text]
        lines += [f"  {n}. {each.meaning}" for n, each in enumerate(question.options, 1)]
        hints = [book.sections["prompt"].get(key, "") for key in ("help", f"help_{question.kind}")]
        lines += [" ".join(hints).strip()]
        self._shown = question.sentence
        with self._replies() as replies:
            print(_STAND_IN.sub("[…]", "\n".join(lines)), file=sys.stderr)
            while True:
                print("> ", end="", file=sys.stderr, flush=True)
                if not (reply := replies.readline()):
                    raise EOFError
                if answer := _understood(reply, question):
                    return answer
                print(lines[-1], file=sys.stderr)

    @contextlib.contextmanager
    def _replies(self) -> Iterator[TextIO]:
        if not self.text_is_piped:
            yield sys.stdin
            return
        try:
            terminal = Path(_TERMINAL).open(encoding="utf-8", errors="replace")  # noqa: SIM115
        except OSError:
            raise InputError("--ask needs a terminal, or the text in a file") from None
        with terminal:
            yield terminal


def _understood(reply: str, question: Question) -> Answer | None:
    reply = unicodedata.normalize("NFKC", reply).strip().lower()
    match = _REPLY.fullmatch(reply)
    if match is None or not 1 <= int(match[2]) <= len(question.options):
        return None if reply else question.unsure
    option = question.options[int(match[2]) - 1]
    variants = {("f", "structure"): option.denied(), ("a", "word"): option.always()}
    return variants.get((match[1], question.kind)) if match[1] else option
