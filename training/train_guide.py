"""Train a guide on model-labelled trees and, for English, on the EWT treebank too."""

import argparse
import random
from pathlib import Path

import torch

from ontology_data.languages.english.morphology.tokenizer import tokenize
from training import augment, trees
from training.scorer import batches, fit
from training.student import Student
from training.trees import Tree

_HELD_OUT = 1500


@torch.no_grad()
def temperatures(model: Student, held_out: list[Tree]) -> list[float]:
    """For tags, heads and relations, the temperature that gives unseen trees the least loss."""
    scored = [(model(batch), batch) for batch in batches(held_out, 2000)]
    candidates = torch.arange(0.8, 1.6, 0.05)
    losses = [
        sum(model.scorer.losses([part / t for part in scores], batch) for scores, batch in scored)
        for t in candidates
    ]
    return candidates[torch.stack(losses).argmin(0)].tolist()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("--labelled", type=Path, nargs="*", default=[])
    parser.add_argument("--ewt", type=Path)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--dropout", type=float, default=0.2)
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    torch.set_flush_denormal(True)

    silver = [tree for path in arguments.labelled for tree in trees.load(path)]
    gold = trees.read_treebank(arguments.ewt, tokenize, tag_column=4) if arguments.ewt else []
    random.shuffle(silver)
    held_out, silver = silver[:_HELD_OUT], silver[_HELD_OUT:]

    def epoch() -> list[Tree]:
        varied = (
            augment.english(gold) + [augment.recase(tree) for tree in silver] if gold else silver
        )
        return [augment.drop_stop(tree) for tree in varied]

    model = Student(gold + silver + held_out, arguments.dropout)
    dense = [*model.layers.parameters(), *model.scorer.parameters()]
    groups = [{"params": dense}, {"params": [model.embedding.weight], "lr": 6e-3}]
    optimizer = torch.optim.AdamW(groups, 3e-3, (0.9, 0.98), weight_decay=0.03, fused=True)
    fit(model, optimizer, epoch, arguments.minutes, batch_tokens=1000)
    fitted = temperatures(model, held_out) if held_out else [1, 1, 1]
    print("temperatures", fitted)
    model.export(arguments.output, fitted)


if __name__ == "__main__":
    main()
