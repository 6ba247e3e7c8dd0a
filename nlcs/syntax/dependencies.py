"""Dependency trees: the guide's own view of a sentence, for when the grammar has none."""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from nlcs.syntax.morphology import Word
from nlcs.syntax.tokens import Token


@attrs.define(eq=False)
class Node:
    """A token with its tag, its relation to its head, and its dependents from left to right.

    `words` are the ways to read it, alone or with neighbours that depend on it, the best first.
    """

    position: int
    token: Token
    tag: str
    relation: str
    children: list[Node] = attrs.Factory(list)
    words: list[Word] = attrs.Factory(list)

    @property
    def text(self) -> str:
        """The token in lower case."""
        return self.token.text.lower()

    def having(self, *relations: str) -> list[Node]:
        """The dependents in any of these relations."""
        return [child for child in self.children if child.relation in relations]

    def take(self, nodes: list[Node]) -> list[Node]:
        """Remove some dependents, and return them."""
        self.children = [child for child in self.children if child not in nodes]
        return nodes

    def walk(self) -> Iterator[Node]:
        """This node and all below it."""
        yield self
        for child in self.children:
            yield from child.walk()
