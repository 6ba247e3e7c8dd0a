"""The exceptions of every package, under one root."""

from typing import NamedTuple


class Origin(NamedTuple):
    """Where something was written."""

    file: str
    line: int
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class IikaeError(Exception):
    """The root of all errors that bad input can cause."""


class NotationError(IikaeError):
    """Faulty notation. The message starts with the file, line and column."""

    def __init__(self, origin: Origin, cause: str) -> None:
        super().__init__(origin, cause)
        self.origin = origin
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.origin}: {self.cause}"


class OntologyError(IikaeError):
    """An unknown class, or a hierarchy that cannot be built."""


class SlotError(IikaeError, TypeError):
    """A slot that a class lacks, or a filler that the slot does not take."""


class SerializationError(IikaeError):
    """Stored concepts that cannot be read."""


class ParaphraseError(IikaeError):
    """The target language cannot say a concept within the budget."""


class InputError(IikaeError):
    """Text, a file or an option that cannot be used."""
