"""The terms that translate each other within each pair, by word alignment."""

from collections.abc import Sequence

from iikae.engine.rewriting.notation import CAPITAL
from iikae.project.learning.alignment import align
from ontology_data.languages.spec import source_spec
from training.rewriter.examples import Term
from training.rewriter.pairs import Pair

_LEAST_BELIEF = 0.6
_CONTENT = ("名詞", "動詞", "形容詞", "形状詞", "副詞", "接頭辞", "接尾辞")


def aligned_terms(pairs: Sequence[Pair]) -> dict[int, list[Term]]:
    """By a pair's number: its aligned content words, with adjacent nouns joined."""
    tokenize = source_spec("ja").morphology.tokenize
    english = [pair.english.replace(CAPITAL, "").rstrip(".").split() for pair in pairs]
    japanese = [
        [(token.text, token.tag[0]) for token in tokenize(pair.japanese) if token.kind == "word"]
        for pair in pairs
    ]
    words = [
        (one, [text for text, _ in other]) for one, other in zip(english, japanese, strict=True)
    ]
    found = {}
    for number, links in enumerate(align(words)):
        ours, theirs = english[number], japanese[number]
        runs: list[list[int]] = []
        for one, other, belief in sorted(links):
            if (
                belief < _LEAST_BELIEF
                or theirs[other][1] not in _CONTENT
                or not ours[one].isalpha()
            ):
                continue
            is_next = runs and one - runs[-1][1] in (0, 1) and other - runs[-1][3] in (0, 1)
            if is_next and theirs[other][1] != "動詞":
                runs[-1][1], runs[-1][3] = one, other
            else:
                runs.append([one, one, other, other])
        found[number] = [
            (" ".join(ours[first : last + 1]), "".join(text for text, _ in theirs[start : end + 1]))
            for first, last, start, end in runs
        ]
    return found
