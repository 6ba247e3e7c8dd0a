"""Make what the rewriter's training reads. Each step writes to FOLDER.

python -m training.rewriter.prepare pairs FOLDER --corpora TRAIN_FILES
python -m training.rewriter.prepare pieces FOLDER
python -m training.rewriter.prepare examples FOLDER
python -m training.rewriter.prepare checkpoint FOLDER [--start EXPORTED_MODEL]
python -m training.rewriter.prepare drafts FOLDER --count 40000 --seed 1
python -m training.rewriter.prepare drafted FOLDER --weight 4
"""

import argparse
import array
import functools
import gc
import random
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import sentencepiece

from iikae.engine.rewriting.model import PIECES
from iikae.engine.rewriting.notation import SYMBOLS, TAGS, spell
from training.rewriter.examples import Example, drafted_examples, plain_examples
from training.rewriter.pairs import Pair, long_vowels, masked, respelled, sentence_pairs

PAIRS, DRAFTS = "pairs.tsv", "drafts.tsv"
_VOCABULARY = 16_000
# How many pieces a row holds of sources and of targets.
_ROOM, _ROOM_WITH_DRAFTS = (80, 64), (128, 56)


def pairs(options: argparse.Namespace) -> None:
    """Clean the pairs, and spell them for the model."""
    found, chance = list(sentence_pairs(options.corpora)), random.Random(0)
    spellings = long_vowels(pair.japanese for pair in found)
    with (options.folder / PAIRS).open("w", encoding="utf-8") as stream:
        for product, english, japanese in filter(None, (masked(pair, chance) for pair in found)):
            sides = spell(english, True), spell(respelled(japanese, spellings), False)
            print(product, *sides, sep="\t", file=stream)


def pieces(options: argparse.Namespace) -> None:
    """Learn the vocabulary, from a sample in which small products count for more."""
    every, chance = _pairs(options.folder), random.Random(0)
    sizes = Counter(pair.product for pair in every)
    sample = [pair for pair in every if chance.random() < (900 / sizes[pair.product]) ** 0.5]
    sentencepiece.SentencePieceTrainer.train(
        sentence_iterator=(side for pair in sample for side in pair[1:]),
        model_prefix=str((options.folder / PIECES).with_suffix("")),
        vocab_size=_VOCABULARY,
        character_coverage=0.9998,
        byte_fallback=True,
        split_digits=True,
        normalization_rule_name="identity",
        user_defined_symbols=[f"▁{each}" for each in SYMBOLS],
        max_sentencepiece_length=14,
        seed_sentencepiece_size=150_000,
    )


def examples(options: argparse.Namespace) -> None:
    """Align the words, and store the examples that have no draft."""
    from training.rewriter.terms import aligned_terms

    every = _pairs(options.folder)
    _store(options.folder, "plain", plain_examples(every, aligned_terms(every)), _ROOM)


def checkpoint(options: argparse.Namespace) -> None:
    """The weights to start from: new ones, or those of an exported model with the same pieces."""
    import torch

    from training.rewriter.batches import Examples
    from training.rewriter.export import exported_weights
    from training.rewriter.model import Size
    from training.rewriter.start import first_weights
    from training.rewriter.train import CHECKPOINT

    names = _vocabulary(options.folder)
    counts = sum(Examples(path, len(names)).counts for path in options.folder.glob("plain-*.npz"))
    size = Size(len(names))
    saved = {"size": tuple(size), "vocabulary": names, "step": 0, "pieces": 0, "progress": 0.0}
    if options.start:
        weights = exported_weights(options.start, size)
    else:
        weights = first_weights(size, names, torch.tensor(counts))
    torch.save(saved | {"weights": weights, "state": {}}, options.folder / CHECKPOINT)


def drafts(options: argparse.Namespace) -> None:
    """Add drafts of the present grammars. A newer draft of a pair replaces an older one."""
    from training.rewriter import drafting

    with (options.folder / DRAFTS).open("a", encoding="utf-8") as stream:
        for row in drafting.drafts(_pairs(options.folder), options.count, options.seed):
            print(*row, sep="\t", file=stream, flush=True)


def drafted(options: argparse.Namespace) -> None:
    """Store the examples that have a draft."""
    found = {(int(number), to): text for number, to, text in _rows(options.folder / DRAFTS)}
    made = drafted_examples(_pairs(options.folder), found, options.weight)
    _store(options.folder, "drafted", made, _ROOM_WITH_DRAFTS)


def _rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").split("\n")[:-1]]


def _pairs(folder: Path) -> list[Pair]:
    return [Pair(*row) for row in _rows(folder / PAIRS)]


def _vocabulary(folder: Path) -> list[str]:
    model = sentencepiece.SentencePieceProcessor(str(folder / PIECES))
    return [*map(model.id_to_piece, range(len(model))), *(f"<{tag}>" for tag in TAGS)]


def _store(folder: Path, kind: str, made: Iterable[Example], room: tuple[int, int]) -> None:
    model = sentencepiece.SentencePieceProcessor(str(folder / PIECES))
    encode = functools.lru_cache(16)(model.encode)
    tables = {to: (array.array("h"), [], []) for to in ("en", "ja")}
    for each in made:
        source = [len(model) + TAGS.index(tag) for tag in each.tags] + encode(each.source)
        target = [*encode(each.target), model.eos_id()]
        numbers, lengths, weights = tables[each.to]
        numbers.extend(source + target)
        lengths.append((len(source), len(target)))
        weights.append(each.weight)
    for to, (numbers, lengths, weights) in tables.items():
        arrays = {"pieces": np.array(numbers, np.int16), "lengths": lengths, "weights": weights}
        np.savez(folder / f"{kind}-{to}.npz", room=room, **arrays)


def main() -> None:
    steps = {each.__name__: each for each in (pairs, pieces, examples, checkpoint, drafts, drafted)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("step", choices=steps)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--corpora", type=Path)
    parser.add_argument("--start", type=Path)
    parser.add_argument("--count", type=int, default=40_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--weight", type=float, default=4)
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    gc.set_threshold(100_000, 50, 100)  # the pairs are many objects, and none of them garbage
    steps[options.step](options)


if __name__ == "__main__":
    main()
