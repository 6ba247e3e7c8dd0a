import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from analyzer.tree import best_heads


def is_projective_tree(heads):
    def above(token):
        seen = []
        while token >= 0 and token not in seen:
            seen.append(token)
            token = heads[token]
        return seen if token < 0 else []

    return heads.count(-1) == 1 and all(
        above(token)
        and all(head in above(t) for t in range(min(head, token) + 1, max(head, token)))
        for token, head in enumerate(heads)
        if head >= 0
    )


@given(st.integers(1, 5), st.integers(0, 10_000))
def test_the_tree_is_the_cheapest_projective_one(size, seed):
    costs = np.random.default_rng(seed).integers(0, 20, (size, size + 1)).astype(np.float32)

    def cost(heads):
        return sum(costs[token, head] for token, head in enumerate(heads))

    found = best_heads(costs)
    cheaper = (h for h in itertools.product(range(-1, size), repeat=size) if cost(h) < cost(found))
    assert is_projective_tree(found)
    assert not any(map(is_projective_tree, cheaper))
