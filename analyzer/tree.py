"""The guide's likeliest projective dependency tree, by Eisner's algorithm."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from analyzer.guide import Advice, Floats, Guide
from analyzer.scores import Scores
from nlcs.syntax.dependencies import Node
from nlcs.syntax.morphology import Word
from nlcs.syntax.tokens import Token


def best_heads(costs: Floats) -> list[int]:
    """Each token's head, or -1 for the one root. The last column of `costs` is the root's.

    >>> best_heads(np.array([[9, 1, 5], [0, 9, 1]], dtype=np.float32))
    [1, -1]
    """
    size = len(costs)
    # Indexed by the head and the far end. A `whole` span takes no more dependents on that side.
    whole, linked = np.zeros((size, size)), np.zeros((size, size))
    whole_at, linked_at = np.zeros((size, size), int), np.zeros((size, size), int)
    for width in range(1, size):
        for left in range(size - width):
            right = left + width
            halves = whole[left, left:right] + whole[right, left + 1 : right + 1]
            cut = int(halves.argmin())
            linked_at[left, right] = linked_at[right, left] = left + cut
            linked[left, right] = halves[cut] + costs[right, left]
            linked[right, left] = halves[cut] + costs[left, right]
            for head, end, first in ((left, right, left + 1), (right, left, left)):
                between = slice(first, first + width)
                options = linked[head, between] + whole[between, end]
                cut = int(options.argmin())
                whole[head, end], whole_at[head, end] = options[cut], first + cut
    root = int((whole[:, 0] + whole[:, -1] + costs[:, -1]).argmin())
    heads, waiting = [-1] * size, [(root, 0), (root, size - 1)]
    while waiting:
        head, end = waiting.pop()
        if head != end:
            child = int(whole_at[head, end])
            heads[child], cut = head, int(linked_at[head, child])
            waiting += [(child, end), (min(head, child), cut), (max(head, child), cut + 1)]
    return heads


def dependency_tree(
    tokens: Sequence[Token], advice: Advice, guide: Guide, words: Iterable[Word], scores: Scores
) -> Node:
    """The root of a sentence's tree. A word of several tokens belongs to the one above the rest."""
    heads = best_heads(advice.heads)
    tags, relations = advice.tags.argmin(axis=1), advice.relations.argmin(axis=1)
    nodes = [
        Node(position, token, guide.tags[tags[position]], guide.relations[relations[position]])
        for position, token in enumerate(tokens)
    ]
    for node, head in zip(nodes, heads, strict=True):
        if head >= 0:
            nodes[head].children.append(node)
    for word in sorted(words, key=lambda word: word.cost + scores.tag(word.head, word.tags)):
        inside = range(word.first, word.last)
        tops = [position for position in inside if heads[position] not in inside]
        if len(tops) == 1:
            nodes[tops[0]].words.append(word)
    return nodes[heads.index(-1)]
