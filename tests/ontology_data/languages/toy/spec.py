"""A made-up language that is only written. It has articles, and its verb comes last."""

import functools
import re
from pathlib import Path

from ontology_data.languages.inference.completion import Completion
from ontology_data.languages.inference.guesses import Conventions
from ontology_data.languages.spec import LanguageSpec
from ontology_data.languages.terms import NAME, NOUN, VERB


class ToySpeller:
    comma = ","

    def inflect(self, root, category, form, features):
        if root.startswith("@"):
            return str(features.get("STRING") or features.get("VALUE"))
        past, plural = features.get("TENSE") == "past", features.get("NUM") == "pl"
        return root + "-ta" * past + "-lo" * plural

    def spell(self, pieces):
        return [" " * bool(n and each.text != ".") + each.text for n, each in enumerate(pieces)]


class ToyTerms:
    names = ("toy",)
    parts = {"n": NOUN, "v": VERB}

    def key(self, text):
        return text

    def stem(self, key):
        return key

    def bases(self, key):
        return [key]

    def shown_part(self, text):
        return None

    def suits(self, text, part, knows):
        return knows(text, part)

    def row(self, text, part, knows):
        return text, {VERB: "vt", NAME: "name"}.get(part, "n")

    def units(self, token):
        return [token]


SPEC = LanguageSpec(
    code="toy",
    folder=Path(__file__).resolve().parent,
    keyword="tmap",
    separator=" ",
    negation=re.compile(r"\bnu\b"),
    implied_negation=re.compile(r"\bnu\b"),
    morphology=ToySpeller(),
    citation=lambda word, features: word,
    plural_forms=(2, "(n > 1)"),
    terms=ToyTerms(),
    inference=functools.partial(Completion, Conventions(head_noun=lambda entry: entry)),
    normalization=("auxiliaries",),
)
