"""Dependency trees over our own tokens: read from a treebank, saved and loaded."""

import pickle
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from nlcs.syntax.tokens import Token

Tokenizer = Callable[[str], list[Token]]
ROOT = -1

_SUBTYPES = {"acl:relcl", "compound:prt", "nmod:poss", "aux:pass", "nsubj:pass", "obl:tmod"}


class Tree(NamedTuple):
    """A labelled sentence. A teacher adds its whole distribution over heads, the root last."""

    tokens: list[Token]
    tags: list[str]
    heads: list[int]
    relations: list[str]
    head_probabilities: np.ndarray | None = None


def coarse(relation: str) -> str:
    """The relation without the subtypes that the grammars do not tell apart."""
    if relation in ("obl:npmod", "obl:unmarked"):
        return "obl:tmod"
    return relation if relation in _SUBTYPES else relation.partition(":")[0]


def read_treebank(path: Path, tokenize: Tokenizer, tag_column: int) -> list[Tree]:
    """Read a CoNLL-U file, merging its words wherever `tokenize` makes one token of several."""
    trees = []
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        lines = block.split("\n")
        text = next(line for line in lines if line.startswith("# text = ")).partition("= ")[2]
        rows = [row for line in lines if (row := line.split("\t"))[0].isdigit()]
        tokens, position = [], 0
        for row in rows:
            start = text.find(row[1], position)
            if start < 0:
                break
            position = start + len(row[1])
            tokens.append(Token(row[1], start, position))
        else:
            tags = [row[tag_column] for row in rows]
            heads = [int(row[6]) - 1 for row in rows]
            tree = Tree(tokens, tags, heads, [coarse(row[7]) for row in rows])
            trees.append(merge(tree, list(_groups(tokens, tokenize(text)))))
    return trees


def _groups(gold: list[Token], ours: list[Token]) -> Iterator[tuple[Token, range]]:
    by_start = {token.start: token for token in ours}
    last_by_end = {token.end: i for i, token in enumerate(gold)}
    first = 0
    while first < len(gold):
        token = by_start.get(gold[first].start)
        last = last_by_end.get(token.end) if token else None
        if last is None:
            # We cut this word differently: keep the treebank's, with the features of our piece.
            word, last = gold[first], first
            pieces = [piece for piece in ours if piece.start < word.end and piece.end > word.start]
            piece = max(pieces, key=lambda piece: len(piece.text), default=word)
            token = piece._replace(text=word.text, start=word.start, end=word.end)
        yield token, range(first, last + 1)
        first = last + 1


def merge(tree: Tree, groups: Sequence[tuple[Token, Sequence[int]]]) -> Tree:
    """Make one token of each group of words, labelled as the word nearest the root.

    Words in no group are dropped; they must head none of the others.
    """
    place = {old: new for new, (_, members) in enumerate(groups) for old in members} | {ROOT: ROOT}
    tops = [min(members, key=lambda i: len(ancestors(tree, i))) for _, members in groups]
    return Tree(
        [token for token, _ in groups],
        [tree.tags[i] for i in tops],
        [place[tree.heads[i]] for i in tops],
        [tree.relations[i] for i in tops],
    )


def ancestors(tree: Tree, index: int) -> list[int]:
    """The word itself, its head, and so on up to the root word."""
    chain = []
    while index != ROOT and index not in chain:
        chain.append(index)
        index = tree.heads[index]
    return chain


def save(trees: list[Tree], path: Path) -> None:
    path.write_bytes(pickle.dumps(trees))


def load(path: Path) -> list[Tree]:
    """Load a file that `save` wrote. It is a pickle: load only your own."""
    return pickle.loads(path.read_bytes())
