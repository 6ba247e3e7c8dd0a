from hypothesis import given
from hypothesis import strategies as st

from analyzer.agenda import Agenda
from analyzer.edges import Edge, Symbol


@given(st.lists(st.none() | st.sampled_from([0.0, 0.5, 1.0, 2.0])))
def test_the_cheapest_edge_comes_first_and_of_equals_the_earliest(moves):
    agenda, waiting = Agenda(), []
    for priority in [*moves, *[None] * len(moves)]:
        if priority is not None:
            waiting.append(Edge(Symbol("S", 0, 0, 0, 0), 0, 1, 0, {}, 0.0))
            waiting[-1].priority = priority
            agenda.push(waiting[-1])
        elif waiting:
            first = min(waiting, key=lambda edge: edge.priority)
            waiting.remove(first)
            assert agenda.pop() is first
    assert agenda.edges == []
