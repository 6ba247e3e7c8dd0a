"""A made-up language, which shows that the engines need no particular one."""

import numpy as np

from analyzer.guide import Advice
from analyzer.parser import Parser
from nlcs.syntax.grammar_reader import read_grammar
from nlcs.syntax.morphology import Entry, Word
from nlcs.syntax.tokens import Token

GRAMMAR = """
form fin: fin TENSE
fragments S NP
words post: ki ka=ka|kaa
ROOT -> S^
S{POL=neg} -> S^ "nu"
S -> NP:SUBJ VP^
VP -> PP>PPADJUNCT VP^
VP -> NP:OBJ v[fin]^
VP -> v[fin]^
NP -> PP>PPADJUNCT NP^ @0.5
NP -> n^
PP -> NP^ post=PREP
"""
NOUNS, VERBS = ("bo", "mi", "zu"), ("tak", "run")


class Morphology:
    comma = ","

    def tokenize(self, text):
        starts = [0] + [n + 1 for n, letter in enumerate(text) if letter == " "]
        return [Token(w, s, s + len(w)) for w, s in zip(text.split(" "), starts, strict=True)]

    def is_comma(self, token):
        return token.text == ","

    def words(self, tokens, vocabulary):
        for n, token in enumerate(tokens):
            stem = token.text.removesuffix("-ta")
            for entry in vocabulary(stem):
                past = {"TENSE": "past"} if stem != token.text else {}
                form = "fin" if entry.category == "v" else ""
                yield Word(n, n + 1, n, entry.category, form, {"ROOT": entry.root, **past})

    def inflect(self, root, category, form, features):
        return root + "-ta" * (features.get("TENSE") == "past")

    def spell(self, pieces):
        return [" " * bool(n) + piece.text for n, piece in enumerate(pieces)]


class Guide:
    tags = relations = ("any",)


def lexicon(text):
    return [Entry("n" if text in NOUNS else "v", text)] if text in (*NOUNS, *VERBS) else []


def grammar(folder, text=GRAMMAR):
    path = folder / "toy.patr"
    path.write_text(text)
    return read_grammar([path], folder)


def parse(toy, text, heads=()):
    """Parse with a guide that has no view, except on the given pairs of dependent and head."""
    tokens = Morphology().tokenize(text)
    costs = np.zeros((len(tokens), len(tokens) + 1), np.float32)
    for dependent, head in heads:
        costs[dependent] = 2
        costs[dependent, head] = 0
    flat = np.zeros((len(tokens), 1), np.float32)
    return Parser(toy, Morphology(), Guide()).parse(tokens, Advice(flat, costs, flat), lexicon)
