"""Put every row of the core lexicon in its table, sort the tables, and number the ranks.

    python -m training.file_lexicon

It changes no order of preference. A row without ranks is numbered after those that have them.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

import ontology_data
from mapping_rules.rows import RowReader
from nlcs.errors import Origin
from ontology_data.languages.spec import languages
from ontology_data.layers.domains import GENERAL
from ontology_data.layers.knowledge import Knowledge, base_knowledge
from ontology_data.layers.tables import SENSE_RANK, WORD_RANK, ranked, rows

CONCEPTS = Path(ontology_data.__file__).parent / "concepts"
CONCEPT_HEADER = "# concept\tparents\trestrictions"
WORD_HEADER = "# concept\tword\tclass and options\tword rank\tsense rank"
GRAMMAR = "grammar"
CONCEPT_TABLES = {
    "*event": "verbs",
    "*attribute": "adjectives",
    "*adverbial": "adverbs",
    "*greeting": "greetings",
    "*nominal": "nouns",
}
WORD_TABLES = {
    "n": "nouns",
    "v": "verbs",
    **dict.fromkeys(("adj", "na", "pre"), "adjectives"),
    "adv": "adverbs",
    "greeting": "greetings",
    **dict.fromkeys(("label", "caption", "aside"), "labels"),
}

Tables = dict[Path, list[list[str]]]


def filed_concepts(knowledge: Knowledge) -> Tables:
    """The concept rows by domain and part of speech, with the children of a class together."""
    tables: Tables = defaultdict(list)
    for fields, path, _ in rows(sorted(CONCEPTS.glob("*/*.tsv"))):
        lineage = knowledge.ontology.kind(fields[0]).lineage
        table = next((name for top, name in CONCEPT_TABLES.items() if top in lineage), GRAMMAR)
        # Value rules say the weekdays, for one, so such a noun needs no row in a word table.
        tables[path if path.stem == GRAMMAR else path.with_stem(table)].append(fields)
    return {path: sorted(each, key=lambda row: (row[1], row[0])) for path, each in tables.items()}


def filed_words(knowledge: Knowledge, code: str) -> Tables:
    """A language's rows by domain and part of speech, with the senses of a word together."""
    folder, reader = languages()[code].folder / "lexicon", RowReader(knowledge.rules[code])
    listed = list(rows(sorted(folder.rglob("*.tsv"))))
    word_ranks = _numbered((fields[0], path, n) for fields, path, n in ranked(listed, WORD_RANK))
    by_sense = ranked(listed, SENSE_RANK)
    sense_ranks = _numbered((fields[1], path, n) for fields, path, n in by_sense)
    by_sense.sort(key=lambda row: (row[0][1].lower(), row[0][1]))
    tables: Tables = defaultdict(list)
    for (concept, word, options, *_), path, line in by_sense:
        rule = reader.rule(concept, word, options, Origin(str(path), line))
        domain = rule.domain or knowledge.preferences[code].domain_of(concept) or GENERAL
        table = folder / domain / f"{WORD_TABLES.get(rule.category, GRAMMAR)}.tsv"
        ranks = word_ranks[path, line], sense_ranks[path, line]
        tables[table].append([concept, word, options, *ranks])
    return tables


def _numbered(places: Iterable[tuple[str, Path, int]]) -> dict[tuple[Path, int], str]:
    """The position of each row among those with its key."""
    seen: Counter[str] = Counter()
    numbers = {}
    for key, path, line in places:
        seen[key] += 1
        numbers[path, line] = str(seen[key])
    return numbers


def write(tables: Tables, folder: Path, header: str) -> None:
    for path, fields in tables.items():
        path.parent.mkdir(exist_ok=True)
        path.write_text("\n".join([header, *map("\t".join, fields), ""]), encoding="utf-8")
    for emptied in set(folder.rglob("*.tsv")) - tables.keys():
        emptied.unlink()


def main() -> None:
    knowledge = base_knowledge()
    concepts = filed_concepts(knowledge)
    words = {code: filed_words(knowledge, code) for code in languages()}
    write(concepts, CONCEPTS, CONCEPT_HEADER)
    for code, tables in words.items():
        write(tables, languages()[code].folder / "lexicon", WORD_HEADER)


if __name__ == "__main__":
    main()
