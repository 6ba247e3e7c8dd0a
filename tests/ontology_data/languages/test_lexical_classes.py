"""Lists of words live in the lexicon's classes, and not in grammar rules."""

import re

import pytest

from ontology_data.languages.spec import languages

MOST_WORDS = 3
CLASS = re.compile(r"<([a-z][a-z-]*)>")
WITH_CLASSES = [
    code for code, spec in languages().items() if (spec.folder / "lexicon/classes.lex").exists()
]


def lines(code, pattern):
    for path in sorted(languages()[code].folder.glob(pattern)):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if not line.startswith(";"):
                yield f"{path.name}:{number}", line.partition(" ; ")[0]


@pytest.mark.parametrize("code", WITH_CLASSES)
def test_no_rule_lists_words(code):
    long_lists = [
        place
        for place, line in lines(code, "grammar/*.patr")
        for values in re.findall(r"ROOT!?=([^\s}]+)", line)
        if sum(not CLASS.fullmatch(each) for each in values.split("|")) > MOST_WORDS
    ]
    assert not long_lists


@pytest.mark.parametrize("code", WITH_CLASSES)
def test_every_type_of_idiom_has_a_rule(code):
    named = {name for _, line in lines(code, "grammar/*.patr") for name in CLASS.findall(line)}
    rows = (re.match(r"idiom (\S+):", line) for _, line in lines(code, "lexicon/*.lex"))
    assert {row[1] for row in rows if row} <= named
