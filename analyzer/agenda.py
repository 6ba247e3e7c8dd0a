"""The edges that wait to enter the chart."""

from __future__ import annotations

from analyzer.edges import Edge


class Agenda:
    """A binary heap: the lowest priority first, and of equals the earliest.

    Compiled, it compares machine numbers, where `heapq` would compare tuples of objects.
    """

    def __init__(self) -> None:
        self.edges: list[Edge] = []
        self.pushes = 0

    def push(self, edge: Edge) -> None:
        """Add an edge, whose `priority` is set."""
        self.pushes += 1
        edge.number = self.pushes
        edges = self.edges
        edges.append(edge)
        at = len(edges) - 1
        while at:
            above = (at - 1) >> 1
            parent = edges[above]
            if parent.priority <= edge.priority:
                break
            edges[at] = parent
            at = above
        edges[at] = edge

    def pop(self) -> Edge:
        """Take out the first edge."""
        edges = self.edges
        first, last = edges[0], edges.pop()
        size, at, below = len(edges), 0, 1
        while below < size:
            child = edges[below]
            if below + 1 < size and _precedes(edges[below + 1], child):
                below += 1
                child = edges[below]
            if _precedes(last, child):
                break
            edges[at] = child
            at, below = below, 2 * below + 1
        if size:
            edges[at] = last
        return first


def _precedes(one: Edge, other: Edge) -> bool:
    if one.priority == other.priority:
        return one.number < other.number
    return one.priority < other.priority
