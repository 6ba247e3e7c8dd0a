"""Rebuild the shipped counts and terms from the train files in a folder and its subfolders.

    python -m training.rebuild_counts FOLDER [--without NAME] [--hold-out N]

It reads office, debian, python and everyday `.en-ja.train.tsv.xz`, and `en_ewt.train.conllu.xz`.
`--hold-out N` skips every Nth line, to measure on.
"""

import argparse
import gc
import shutil
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.project.learning.learner import Corpus, Learner
from iikae.project.learning.terms import Term
from ontology_data.languages.spec import SourceSpec, sources
from ontology_data.layers import domains, learned_terms
from ontology_data.layers.counts import Counts, CountTables
from ontology_data.layers.domains import GENERAL, TECHNICAL
from ontology_data.layers.knowledge import Knowledge, base_knowledge
from ontology_data.layers.tables import rows
from training.corpus import packed_lines


class Source(NamedTuple):
    file: str
    domain: str
    weight: float = 1.0
    step: int = 1


# The Python manual is large and narrow, so a seventh of it is enough.
SOURCES = {
    "office": Source("office.en-ja.train.tsv.xz", TECHNICAL),
    "debian": Source("debian.en-ja.train.tsv.xz", TECHNICAL),
    "python": Source("python.en-ja.train.tsv.xz", TECHNICAL, 0.7, 7),
    "everyday": Source("everyday.en-ja.train.tsv.xz", GENERAL),
    "ewt": Source("en_ewt.train.conllu.xz", GENERAL),
}
# No corpus is about devices, so the lexicon's technical words count as seen this often.
TECHNICAL_CLASSES, SIGHTINGS = {"*device", "*operation"}, 100
REJECTED_TERMS = Path(__file__).with_name("rejected_terms.txt")
CONLLU_TEXT = "# text = "


def read(folder: Path, source: Source, hold_out: int | None) -> Corpus:
    lines = packed_lines(folder, source.file)
    if ".conllu" in source.file:
        texts = [line.removeprefix(CONLLU_TEXT) for line in lines if line.startswith(CONLLU_TEXT)]
        return Corpus(("en",), [(text,) for text in texts])
    kept = [line for n, line in enumerate(lines, 1) if line and (not hold_out or n % hold_out)]
    return Corpus(("en", "ja"), [tuple(line.split("\t")) for line in kept[:: source.step]])


def count_technical_words(counts: Counts, spec: SourceSpec, knowledge: Knowledge) -> None:
    domain_of = knowledge.preferences[spec.code].domain_of
    is_technical: dict[str, bool] = defaultdict(lambda: True)
    for (concept, word, options, *_), _, _ in rows(sorted(spec.folder.glob("lexicon/**/*.tsv"))):
        if "rare" not in options.split():
            is_of_devices = TECHNICAL_CLASSES.intersection(knowledge.ontology.kind(concept).lineage)
            is_technical[word] &= domain_of(concept) == TECHNICAL or bool(is_of_devices)
    tokenized = (spec.morphology.tokenize(word) for word, holds in is_technical.items() if holds)
    for cue in {domains.cue(tokens[0]) for tokens in tokenized if len(tokens) == 1}:
        counts.add(domains.TABLE, cue, TECHNICAL, SIGHTINGS)


def write_terms(terms: Sequence[Term]) -> None:
    tables = defaultdict(list)
    for term in sorted(terms, key=lambda term: term.name):
        tables[learned_terms.CONCEPTS / term.domain].append(f"{term.name}\t{term.parent}\n")
        for code, word in term.words.items():
            options = word.word_class + ("" if word.read else " say")
            folder = sources()[code].folder / learned_terms.WORDS
            tables[folder].append(f"{term.name}\t{word.spelling}\t{options}\n")
    for folder, lines in tables.items():
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "terms.tsv").write_text("".join(lines), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--without", choices=SOURCES, action="append", default=[])
    parser.add_argument("--hold-out", type=int)
    options = parser.parse_args()
    chosen = [source for name, source in SOURCES.items() if name not in options.without]
    corpora = [read(options.folder, source, options.hold_out) for source in chosen]
    # What was learned last time must not count as known.
    shutil.rmtree(learned_terms.CONCEPTS, ignore_errors=True)
    for spec in sources().values():
        shutil.rmtree(spec.folder / learned_terms.WORDS, ignore_errors=True)
        for table in (spec.folder / learned_terms.COUNTS).glob("*.tsv"):
            table.unlink()
    gc.disable()  # the counts are many small objects, none of them garbage
    knowledge = base_knowledge()
    learner = Learner(knowledge)
    for source, corpus in zip(chosen, corpora, strict=True):
        # Everyday sentences repeat phrases that are no terms, such as "school yesterday".
        used = learner.study(corpus, source.domain, source.weight, source.domain == TECHNICAL)
        print(source.file, used, flush=True)
    lesson = learner.lesson(overrides=False)
    for code, spec in sources().items():
        count_technical_words(lesson.counts[code], spec, knowledge)
        CountTables(spec.folder / learned_terms.COUNTS).write(lesson.counts[code])
    rejected = {fields[0] for fields, _, _ in rows([REJECTED_TERMS])}
    terms = [term for term in lesson.terms if term.words["en"].spelling not in rejected]
    write_terms(terms)
    print(len(terms), "terms")


if __name__ == "__main__":
    main()
