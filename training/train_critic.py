"""Train the critic of translations into one language, on the train files in a folder and below it.

    python -m training.train_critic FOLDER --to ja|en [--epochs N]

Every tenth line is left out, so that the risk weights can be fitted on text that it has not seen.
"""

import argparse
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from iikae.engine.trust import critic
from iikae.engine.trust.critic import EDGE, PADDING, RARE
from ontology_data.languages.spec import source_spec
from training.corpus import COLUMNS, HOLD_OUT, pairs, split_sentences
from training.export import encode, quantize

# The Python manual is large and narrow, so half of it is enough.
STEPS = {"office": 1, "debian": 1, "everyday": 1, "python": 2}
_WIDTH, _SOURCE_WORDS, _TARGET_WORDS, _LONGEST = 160, 8000, 5000, 45
_BATCH_TOKENS, _RATE, _WARM_UP, _COOL_DOWN = 1200, 4e-3, 0.03, 0.7
_DROPOUT, _DECAY = 0.12, 0.08

Example = tuple[list[int], list[int]]


class Convolution(nn.Linear):
    def __init__(self, before: int) -> None:
        super().__init__(3 * _WIDTH, 2 * _WIDTH)
        self.before = before

    def forward(self, rows: Tensor) -> Tensor:
        padded = functional.pad(_normalized(rows), (0, 0, self.before, 2 - self.before))
        windows = torch.cat([padded[:, :-2], padded[:, 1:-1], padded[:, 2:]], -1)
        return rows + functional.glu(super().forward(windows))


class Network(nn.Module):
    """What `iikae.trust.critic.Critic` runs, for batches. The output layer embeds the target."""

    def __init__(self, source_words: int, target_words: int) -> None:
        super().__init__()
        self.source, self.target = (
            nn.Embedding(source_words, _WIDTH),
            nn.Linear(_WIDTH, target_words),
        )
        for layer in (self.source, self.target):
            nn.init.normal_(layer.weight, std=0.04)
        self.reading = nn.ModuleList(Convolution(1) for _ in range(critic.SOURCE_LAYERS))
        self.writing = nn.ModuleList(Convolution(2) for _ in range(critic.TARGET_LAYERS))
        self.query, self.answer = (
            nn.ModuleList(nn.Linear(_WIDTH, _WIDTH) for _ in range(critic.ATTENDING_LAYERS))
            for _ in range(2)
        )
        self.gist = nn.Linear(_WIDTH, _WIDTH)

    def forward(self, read: Tensor, written: Tensor) -> Tensor:
        present = (read != PADDING)[..., None]
        words = keys = self._embed(read, self.source.weight)
        for layer in self.reading:
            keys = layer(keys * present)
        keys = _normalized(keys)
        values = keys + words
        gist = (values * present).sum(1, keepdim=True) / present.sum(1, keepdim=True)
        states = self._embed(written, self.target.weight) + self.gist(gist)
        for number, layer in enumerate(self.writing):
            states = layer(states)
            if number < critic.ATTENDING_LAYERS:
                scores = self.query[number](_normalized(states)) @ keys.mT * _WIDTH**-0.5
                shares = scores.masked_fill(~present.mT, -1e4).softmax(-1)
                states = states + self.answer[number](shares @ values)
        return self.target(_normalized(states))

    def _embed(self, words: Tensor, table: Tensor) -> Tensor:
        rows = functional.embedding(words, table) * critic.EMBEDDING_GAIN
        return functional.dropout(rows, _DROPOUT, self.training)


def _normalized(rows: Tensor) -> Tensor:
    return functional.layer_norm(rows, (_WIDTH,))


def sentence_pairs(folder: Path, codes: Sequence[str]) -> Iterator[tuple[tuple[str, ...], ...]]:
    """The words of each pair. A paragraph is split if both sides have as many sentences."""
    tokenizers = [source_spec(code).morphology.tokenize for code in codes]
    for corpus, step in STEPS.items():
        kept = [pair for number, pair in pairs(folder, corpus) if number % HOLD_OUT]
        for pair in kept[::step]:
            texts = [pair[COLUMNS.index(code)] for code in codes]
            sides = [split_sentences(text) for text in texts]
            for each in zip(*sides, strict=True) if len(sides[0]) == len(sides[1]) else [texts]:
                tokens = [tokenize(text) for tokenize, text in zip(tokenizers, each, strict=True)]
                if all(0 < len(side) < _LONGEST for side in tokens):
                    yield tuple(tuple(map(critic.key, side)) for side in tokens)


def vocabulary(sentences: Sequence[Sequence[str]], size: int) -> dict[str, int]:
    """The commonest words, after the three rows that stand for none."""
    common = Counter(word for sentence in sentences for word in sentence).most_common(size)
    words = ["@padding", "@rare", "@edge", *(word for word, _ in common)]
    return {word: row for row, word in enumerate(words)}


def batches(examples: list[Example]) -> list[list[Example]]:
    """Examples of like length together, in random order."""
    random.shuffle(examples)
    examples.sort(key=lambda each: (len(each[1]), len(each[0]) // 3))
    found: list[list[Example]] = [[]]
    for example in examples:
        if len(found[-1]) * len(example[1]) > _BATCH_TOKENS:
            found.append([])
        found[-1].append(example)
    random.shuffle(found)
    return found


def train(network: Network, examples: list[Example], epochs: int) -> None:
    """Fit the network to predict each next word of the translations."""
    counts = torch.tensor([word for _, written in examples for word in written[1:]]).bincount() + 1
    network.target.bias.data = (counts / counts.sum()).log()
    optimizer = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.98), weight_decay=_DECAY, fused=True
    )
    for epoch in range(epochs):
        losses, own = [], batches(examples)
        for number, batch in enumerate(own, 1):
            done = (epoch + number / len(own)) / epochs
            rate = min(done / _WARM_UP, 1, (1 - done) / _COOL_DOWN)
            optimizer.param_groups[0]["lr"] = _RATE * rate
            read, written = (
                nn.utils.rnn.pad_sequence([*map(torch.tensor, side)], batch_first=True)
                for side in zip(*batch, strict=True)
            )
            with torch.autocast("cpu", torch.bfloat16):
                scores = network(read, written[:, :-1]).flatten(0, 1)
            loss = functional.cross_entropy(scores, written[:, 1:].flatten(), ignore_index=PADDING)
            optimizer.zero_grad()
            loss.backward()
            nn.utils.clip_grad_norm_(network.parameters(), 1)
            optimizer.step()
            losses.append(loss.item())
        print(f"epoch {epoch + 1}: loss {np.mean(losses):.3f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--to", choices=COLUMNS, required=True)
    parser.add_argument("--epochs", type=int, default=9)
    options = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    (source,) = set(COLUMNS) - {options.to}
    sentences = list(dict.fromkeys(sentence_pairs(options.folder, (source, options.to))))
    read, written = map(vocabulary, zip(*sentences, strict=True), (_SOURCE_WORDS, _TARGET_WORDS))
    examples = [
        (
            [EDGE, *(read.get(w, RARE) for w in one)],
            [EDGE, *(written.get(w, RARE) for w in other), EDGE],
        )
        for one, other in sentences
    ]
    print(len(examples), "sentences", flush=True)
    network = Network(len(read), len(written))
    train(network, examples, options.epochs)
    arrays = {"source.words": encode(list(read)), "target.words": encode(list(written))}
    for name, layer in network.named_modules():
        if isinstance(layer, nn.Linear | nn.Embedding):
            arrays |= quantize(name, layer.weight, getattr(layer, "bias", None))
    np.savez(critic.critic_path(source_spec(options.to).weights, source), **arrays)


if __name__ == "__main__":
    main()
