"""English."""

import functools
import re
from pathlib import Path

from ontology_data.languages.english.grammar.sketch import sketch
from ontology_data.languages.english.inference.relations import guess_relation
from ontology_data.languages.english.morphology.inflection import inflection_tables
from ontology_data.languages.english.morphology.retokenizing import NUMBERED
from ontology_data.languages.english.morphology.stems import EnglishStems
from ontology_data.languages.english.morphology.terms import EnglishTerms
from ontology_data.languages.english.morphology.tokenizer import NEWS_ABBREVIATIONS
from ontology_data.languages.english.morphology.usage import EnglishUsage
from ontology_data.languages.english.morphology.word_list import word_list
from ontology_data.languages.english.morphology.words import EnglishMorphology, citation
from ontology_data.languages.inference.completion import Completion
from ontology_data.languages.inference.guesses import Conventions
from ontology_data.languages.spec import SourceSpec

_ABBREVIATIONS = [
    "Mr",
    "Mrs",
    "Ms",
    "Dr",
    "Prof",
    "St",
    "Mt",
    "Fig",
    "vs",
    "cf",
    r"e\.g",
    r"i\.e",
    "No",
    *NEWS_ABBREVIATIONS.split("|"),
    "[A-Z]",
]
_NOT_ABBREVIATED = "".join(rf"(?<!\b{each}\.)" for each in _ABBREVIATIONS)
_CONVENTIONS = Conventions(
    head_noun=lambda entry: entry.rpartition(" ")[2],
    determiners=("each", "every", "this", "that", "all", "some", "any", "a", "an", "the"),
    relation=guess_relation,
)
# Here a letter with a full stop is no initial.
_AFTER_A_LETTER = "|".join(rf"(?<=\b{each} [A-Z]\.)" for each in (*NUMBERED, "[Pp]ress"))

SPEC = SourceSpec(
    code="en",
    folder=Path(__file__).resolve().parent,
    keyword="emap",
    script=re.compile(r"[A-Za-zＡ-Ｚａ-ｚ]"),
    letter_weight=1.0,
    prose=re.compile(
        r"\b(?:[Tt]h(?:e|is)|an?|is|are|to|of|in|on|for|and|with|you) |^[A-Z][a-z]+ .*[.!?]$"
    ),
    sentence_end=re.compile(
        rf"(?:(?<=[.!?]){_NOT_ABBREVIATED}|{_AFTER_A_LETTER}|(?<=[.!?][\"”’')]))"
        r"\s+(?=[^a-z\s)]|[a-z]+[A-Z_(.])"
        # In tokenized text, only a full stop that stands alone ends a sentence.
        r"(?!''|-R[RS]B-|[,.;:] )(?:(?<!\w\. )|(?!.{0,600}\S [.?!](?: '')?$))"
    ),
    separator=" ",
    negation=re.compile(
        r"(?i)\b(?:not|no|never|(?-i:none|^None|NONE)|nobody|nothing|nowhere|neither|nor|cannot)\b|n['’]t\b"
    ),
    implied_negation=re.compile(
        r"(?i)\b(?:without|unless|few|little|only|hardly|scarcely|seldom|rarely|instead|except|too"
        r"|fail\w*|lack\w*|miss\w*|(?:un|non|dis)[\w-]{4,}|i[nmlr]\w+(?:ble|lid|rect|ient)|\w{3,}less)\b"
    ),
    tables=(inflection_tables, word_list),
    morphology=EnglishMorphology(),
    citation=citation,
    inference=functools.partial(Completion, _CONVENTIONS),
    normalization=(
        "abstract-verbs",
        "alerts",
        "auxiliaries",
        "cases",
        "causatives",
        "courtesy",
        "reports",
        "results",
        "linking",
        "quantities",
        "questions",
        "relatives",
        "scope",
    ),
    pro_drop=False,
    usage=EnglishUsage(),
    stems=EnglishStems(),
    plural_forms=(2, "(n != 1)"),
    terms=EnglishTerms(),
    sketch=sketch,
)
