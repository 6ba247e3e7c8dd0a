"""Label Japanese sentences with GiNZA, which is handed our tokens in place of its own."""

import argparse
from collections.abc import Iterable, Iterator
from itertools import tee
from pathlib import Path

import spacy
from spacy.tokens import Doc
from thinc.api import NumpyOps, set_current_ops

from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.tokenizer import tokenize
from training import corpus, trees
from training.trees import ROOT, Tree


def label(sentences: Iterable[list[Token]]) -> Iterator[Tree]:
    set_current_ops(NumpyOps(use_blis=False))  # NumPy's BLAS is about twice as fast
    unused = ["ner", "compound_splitter", "bunsetu_recognizer"]
    ginza = spacy.load("ja_ginza", exclude=unused)
    ours, theirs = tee(sentences)
    documents = ginza.pipe((_document(ginza, tokens) for tokens in theirs), batch_size=128)
    for tokens, document in zip(ours, documents, strict=True):
        yield Tree(
            tokens,
            [word.pos_ for word in document],
            [ROOT if word.head.i == word.i else word.head.i for word in document],
            [trees.coarse(word.dep_.lower().removesuffix("_bunsetu")) for word in document],
        )


def _document(ginza: spacy.Language, tokens: list[Token]) -> Doc:
    # GiNZA has seen no code, so it is shown a Latin-script name that it knows to be a noun.
    shown = [Token("DVD", 0, 0, normal="DVD") if t.kind == "literal" else t for t in tokens]
    document = Doc(
        ginza.vocab,
        words=[token.text for token in shown],
        spaces=[False] * len(shown),
        sent_starts=[i == 0 for i in range(len(shown))],
    )
    for word, token in zip(document, shown, strict=True):
        word.norm_ = token.normal or token.text
    return document


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("sources", nargs="+", metavar="FILE[:N]")
    arguments = parser.parse_args()
    trees.save(list(label(corpus.sentences(arguments.sources, 1, tokenize))), arguments.output)


if __name__ == "__main__":
    main()
