"""What iikae says to a writer, from the data in the folder of the writer's language."""

from __future__ import annotations

import functools
import tomllib
from typing import Any

import attrs

from ontology_data.languages.spec import language_spec


@attrs.frozen
class Phrasebook:
    """One language's templates by section, and its limits for plain writing."""

    sections: dict[str, Any]
    after_noun: list[str] = attrs.Factory(list)
    most_words: int = 0
    most_nouns: int = 0
    # Empty for a language that does not mark relative clauses with a word.
    relative_openers: list[str] = attrs.Factory(list)
    relative_pronouns: list[str] = attrs.Factory(list)

    def say(self, section: str, key: str, /, **values: object) -> str:
        """A template, filled in."""
        template: str = self.sections[section][key]
        return template.format(**values)


@functools.cache
def phrasebook(code: str) -> Phrasebook:
    """The phrasebook of a language. One that is only written needs none."""
    data: dict[str, Any] = {}
    for path in sorted(language_spec(code).folder.glob("messages/*.toml")):
        data |= tomllib.loads(path.read_text(encoding="utf-8"))
    sections = {name: each for name, each in data.items() if isinstance(each, dict)}
    return Phrasebook(sections, **{name: data[name] for name in data.keys() - sections.keys()})
