"""Registers: running prose, and the labels and messages of a program's interface."""

from __future__ import annotations

from typing import Final, Literal

Register = Literal["prose", "interface"]
PROSE: Final = "prose"
INTERFACE: Final = "interface"


class InterfaceString(str):
    """A text from a catalog. `hint` is what the catalog says of it: its context, comments or key.

    It is a `str`, so that it passes through batches and executors as any other text does.
    """

    hint: str

    def __new__(cls, text: str, hint: str = "") -> InterfaceString:
        marked = super().__new__(cls, text)
        marked.hint = hint
        return marked
