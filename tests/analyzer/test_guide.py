from pathlib import Path

import numpy as np
import pytest

import ontology_data
from analyzer.guide import MAX_COST, Guide
from ontology_data.languages.english.morphology.tokenizer import tokenize as english
from ontology_data.languages.japanese.morphology.tokenizer import tokenize as japanese

DATA = Path(ontology_data.__file__).parent / "languages"


@pytest.fixture(scope="module")
def guide() -> Guide:
    return Guide(DATA / "english" / "learned/weights/guide.npz")


@pytest.mark.parametrize(
    ("text", "tags", "heads"),
    [
        ("Opens a dialog.", "VBZ DT NN .", [4, 2, 0, 0]),
        ("Click Save", "VB NNP", [2, 0]),
        ("Check the file permissions.", "VB DT NN NNS .", [5, 3, 3, 0, 0]),
        ("She doesn't like tea.", "PRP VBZ RB VB NN .", [3, 3, 3, 6, 3, 3]),
    ],
)
def test_english(guide: Guide, text: str, tags: str, heads: list[int]) -> None:
    (advice,) = guide.advise([english(text)])
    assert [guide.tags[i] for i in advice.tags.argmin(1)] == tags.split()
    assert advice.heads.argmin(1).tolist() == heads


def test_japanese() -> None:
    guide = Guide(DATA / "japanese" / "learned/weights/guide.npz")
    (advice,) = guide.advise([japanese("猫が魚を食べた。")])
    relations = [guide.relations[i] for i in advice.relations.argmin(1)]
    assert relations == ["nsubj", "case", "obj", "case", "root", "aux", "punct"]
    assert advice.heads.argmin(1).tolist() == [4, 0, 4, 2, 7, 4, 4]


@pytest.mark.parametrize("size", [0, 1, 5, 300])
def test_each_row_is_a_distribution(guide: Guide, size: int) -> None:
    (advice,) = guide.advise([english("zorp " * size)])
    for costs, width in zip(advice, (len(guide.tags), size + 1, len(guide.relations)), strict=True):
        assert (costs.shape, costs.dtype) == ((size, width), np.float32)
        assert np.allclose(np.exp(-costs).sum(1), 1, atol=0.01)
    assert (advice.heads.diagonal() == MAX_COST).all()


def test_a_sentence_gets_the_same_costs_in_any_batch(guide: Guide) -> None:
    words = english("If the light is red, press Reset and wait until the fan in the case stops.")
    sentences = [words[first:last] for last in range(len(words)) for first in range(last + 1)]
    for sentence, batched in zip(sentences * 3, guide.advise(sentences * 3), strict=True):
        assert all(map(np.array_equal, guide.advise([sentence])[0], batched))


def test_no_sentences(guide: Guide) -> None:
    assert guide.advise([]) == []


@pytest.mark.parametrize("language", ["english", "japanese"])
def test_the_weights_are_small_and_narrow_enough_for_exact_sums(language: str) -> None:
    path = DATA / language / "learned/weights/guide.npz"
    assert path.stat().st_size <= 10_000_000
    with np.load(path) as arrays:
        assert all(array.shape[1] <= 512 for array in arrays.values() if array.dtype == np.int8)
