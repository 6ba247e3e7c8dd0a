"""Fine-tune RoBERTa on the EWT treebank as a teacher, and label English sentences with it."""

import argparse
import random
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import torch
from torch import nn
from transformers import AutoModel, AutoTokenizer

from ontology_data.languages.english.morphology.tokenizer import tokenize
from training import augment, corpus, trees
from training.scorer import Scorer, Scores, batches, fit, labels
from training.trees import ROOT, Tree

_MODEL = "FacebookAI/roberta-base"
# Syntax is clearest in the middle layers, and the ones above them cost time.
_LAYERS = 8
_LONGEST = 50
_PIECES_PER_WORD = 3


class Teacher(nn.Module):
    def __init__(self, tags: list[str], relations: list[str]) -> None:
        super().__init__()
        self.encoder = AutoModel.from_pretrained(
            _MODEL,
            num_hidden_layers=_LAYERS,
            add_pooling_layer=False,
            hidden_dropout_prob=0.0,
            attention_probs_dropout_prob=0.0,
        )
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[:2].requires_grad_(False)
        self.norm = nn.LayerNorm(self.encoder.config.hidden_size)
        self.scorer = Scorer(self.encoder.config.hidden_size, tags, relations, inner=384)

    def forward(self, batch: Sequence[Tree]) -> Scores:
        config = self.encoder.config
        rows, firsts, lasts = [], [], []
        for tree in batch:
            row, first, last = [config.bos_token_id], [], []
            for i, token in enumerate(tree.tokens):
                text = "X" if token.kind == "literal" else token.text
                joined = i and (text in ".,;:?!)" or text[0] == "'" or text == "n't")
                first.append(len(row))
                row += _pieces(text if joined else f" {text}")
                last.append(len(row) - 1)
            rows.append(torch.tensor([*row, config.eos_token_id]))
            firsts.append([*first, 0])
            lasts.append([*last, 0])
        pieces = nn.utils.rnn.pad_sequence(rows, True, config.pad_token_id)
        states = self.encoder(pieces, pieces != config.pad_token_id).last_hidden_state
        sentence = torch.arange(len(batch))[:, None]
        words = states[sentence, torch.tensor(firsts)] + states[sentence, torch.tensor(lasts)]
        return self.scorer(self.norm(words.float()))

    @torch.no_grad()
    def label(self, unlabelled: Sequence[Tree]) -> Iterator[Tree]:
        """Label the sentences, in an order of its own."""
        with torch.autocast("cpu", torch.bfloat16):
            for batch in batches(sorted(unlabelled, key=_piece_count), 600):
                for tree, tags, heads, relations in zip(batch, *self(batch), strict=True):
                    yield Tree(
                        tree.tokens,
                        [self.scorer.tags[i] for i in tags.argmax(1).tolist()],
                        [ROOT if i == len(heads) else i for i in heads.argmax(1).tolist()],
                        [self.scorer.relations[i] for i in relations.argmax(1).tolist()],
                        heads.softmax(1).half().numpy(),
                    )


@cache
def _subword_tokenizer() -> AutoTokenizer:
    return AutoTokenizer.from_pretrained(_MODEL)


@cache
def _pieces(text: str) -> list[int]:
    pieces = _subword_tokenizer().encode(text, add_special_tokens=False)
    return pieces[:-1][: _PIECES_PER_WORD - 1] + pieces[-1:]


def _piece_count(tree: Tree) -> int:
    """Sorting by this keeps the padding in a batch small."""
    return sum(1 if t.kind == "literal" else len(_pieces(f" {t.text}")) for t in tree.tokens)


def train(treebank: list[Tree], minutes: float) -> Teacher:
    teacher = Teacher(*labels(treebank))
    treebank = [tree for tree in treebank if len(tree.tokens) <= _LONGEST]
    tuned = [parameter for parameter in teacher.encoder.parameters() if parameter.requires_grad]
    fresh = [*teacher.norm.parameters(), *teacher.scorer.parameters()]
    groups = [{"params": tuned, "lr": 1.2e-4}, {"params": fresh, "lr": 1e-3}]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)

    def epoch() -> list[Tree]:
        return [augment.drop_stop(tree) for tree in augment.english(treebank)]

    fit(teacher, optimizer, epoch, minutes, batch_tokens=400)
    return teacher


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    training = commands.add_parser("train")
    training.add_argument("teacher", type=Path)
    training.add_argument("ewt", type=Path)
    training.add_argument("--minutes", type=float, default=12)
    labelling = commands.add_parser("label")
    labelling.add_argument("teacher", type=Path)
    labelling.add_argument("output", type=Path)
    labelling.add_argument("sources", nargs="+", metavar="FILE[:N]")
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    torch.set_flush_denormal(True)

    if arguments.command == "train":
        teacher = train(trees.read_treebank(arguments.ewt, tokenize, 4), arguments.minutes)
        scorer = teacher.scorer
        torch.save((scorer.tags, scorer.relations, teacher.state_dict()), arguments.teacher)
    else:
        sentences = corpus.sentences(arguments.sources, 0, tokenize)
        unlabelled = [Tree(tokens, [], [], []) for tokens in sentences]
        trees.save(list(load(arguments.teacher).label(unlabelled)), arguments.output)


def load(path: Path) -> Teacher:
    tags, relations, state = torch.load(path)
    teacher = Teacher(tags, relations)
    teacher.load_state_dict(state)
    teacher.encoder.bfloat16()
    return teacher.eval()


if __name__ == "__main__":
    main()
