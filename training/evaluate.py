"""Measure a guide on a treebank: accuracy, calibration and speed."""

import argparse
import importlib
import time
from pathlib import Path

import numpy as np

from analyzer.guide import Guide
from training.trees import Tree, read_treebank

_TAG_COLUMNS = {"english": 4, "japanese": 3}


def measure(guide: Guide, treebank: list[Tree]) -> dict[str, float]:
    """Figures over all tokens, punctuation too, taking each token's cheapest choice."""
    began = time.process_time()
    advice = guide.advise([tree.tokens for tree in treebank])
    seconds = time.process_time() - began
    rows, whole = [], []
    for tree, (tags, heads, relations) in zip(treebank, advice, strict=True):
        gold = np.array(tree.heads) % (len(tree.heads) + 1)
        cost = heads[np.arange(len(gold)), gold]
        attached = heads.argmin(1) == gold
        labelled = attached & (np.take(guide.relations, relations.argmin(1)) == tree.relations)
        tagged = np.take(guide.tags, tags.argmin(1)) == tree.tags
        near = (heads < cost[:, None]).sum(1) < 3
        rows.append(np.stack([tagged, attached, labelled, near, cost, np.exp(-heads.min(1))]))
        if 8 <= len(gold) <= 20:
            whole.append(labelled.all())
    tagged, attached, labelled, near, cost, confidence = np.hstack(rows)
    tenths = np.minimum(confidence * 10, 9).astype(int)
    return {
        "tags": 100 * tagged.mean(),
        "UAS": 100 * attached.mean(),
        "LAS": 100 * labelled.mean(),
        "head in best 3": 100 * near.mean(),
        "8-20 tokens wholly right": 100 * np.mean(whole),
        "cost of the right head": cost.mean(),
        "calibration error": 100
        * abs(np.bincount(tenths, confidence - attached)).sum()
        / len(cost),
        "sentences/s": len(treebank) / seconds,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=_TAG_COLUMNS)
    parser.add_argument("guide", type=Path)
    parser.add_argument("treebank", type=Path)
    arguments = parser.parse_args()
    module = f"ontology_data.languages.{arguments.language}.morphology.tokenizer"
    tokenize = importlib.import_module(module).tokenize
    treebank = read_treebank(arguments.treebank, tokenize, _TAG_COLUMNS[arguments.language])
    for name, figure in measure(Guide(arguments.guide), treebank).items():
        print(f"{name:26}{figure:8.2f}")


if __name__ == "__main__":
    main()
