"""Rebuild the shipped counts and terms from the train files in a folder and its subfolders.

    python -m training.rebuild_counts FOLDER [--domain DOMAIN] [--without PRODUCT] [--hold-out N]

It reads every `*.en-ja.train.tsv.xz`, and `en_ewt.train.conllu.xz`. `--domain` leaves what was
learned of the other domain as it is. `--hold-out N` skips every Nth line, to measure on.
"""

import argparse
import gc
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import attrs

from iikae.project.learning.learner import Learner, Lesson
from iikae.project.learning.texts import Segment, Text, guided_arcs, tagged, tokenized
from nlcs.syntax.tokens import Token
from ontology_data.languages.spec import SourceSpec, source_spec, sources
from ontology_data.languages.usage import Arc
from ontology_data.layers import domains, learned_terms
from ontology_data.layers.counts import Counts, CountTables
from ontology_data.layers.domains import DOMAINS, GENERAL, TECHNICAL
from ontology_data.layers.knowledge import Knowledge, base_knowledge
from ontology_data.layers.tables import rows
from training.corpus import COLUMNS, packed_lines
from training.quick_tags import QuickTagger
from training.term_tables import TermTables

PAIRS = ".en-ja.train.tsv.xz"
EVERYDAY, TREEBANK, CONLLU_TEXT = "everyday", "en_ewt.train.conllu.xz", "# text = "
# Interface strings, which are not prose.
LABELS = "ui-"
# Files that are not independent of another product's. A prefix before a hyphen names one too.
SAME_PRODUCT = {
    "aptitude": "debian",
    "ui-apps": "gnucash",
    "ui-gnu": "manpages",
    "ui-graphics": "gimp",
    "ui-office": "office",
}
# No table is learned from these, so that they show how an unseen product fares.
UNSEEN = ("openstack", "phpmyadmin")
MOST_PAIRS, MOST_WORDS, MOST_CHARACTERS = 14_000, 50, 250
# The guide is slow, so it reads only this much of a manual. That part shows the habits.
MOST_GUIDED = 3_000
BATCH = 2_000
# No corpus is about devices, so the lexicon's technical words count as this share of all words.
TECHNICAL_CLASSES, TECHNICAL_SHARE = {"*device", "*operation"}, 2.5e-4

Tokenized = Sequence[Sequence[Sequence[Token]]]


def read_pairs(folder: Path, hold_out: int | None) -> dict[str, list[Segment]]:
    """The pairs of each manual, each set of labels, and the everyday sentences."""
    found: dict[str, list[Segment]] = defaultdict(list)
    for path in sorted(folder.rglob(f"*{PAIRS}")):
        name = path.name.removesuffix(PAIRS)
        name = name if name.startswith(LABELS) else product_of(name)
        for number, line in enumerate(packed_lines(folder, path.name), 1):
            pair = tuple(line.split("\t"))
            is_short = len(pair[0].split()) <= MOST_WORDS and len(pair[-1]) <= MOST_CHARACTERS
            if len(pair) == 2 and is_short and (not hold_out or number % hold_out):
                found[name].append(pair)
    return {name: list(dict.fromkeys(pairs)) for name, pairs in found.items()}


def product_of(name: str) -> str:
    """The product that a file comes from."""
    return SAME_PRODUCT.get(name, name if name.startswith(LABELS) else name.partition("-")[0])


def capped(pairs: Sequence[Segment]) -> list[Segment]:
    """At most so many pairs, from all over a file."""
    kept = min(len(pairs), MOST_PAIRS)
    return [pairs[at * len(pairs) // kept] for at in range(kept)]


def technical_texts(corpora: dict[str, Tokenized], knowledge: Knowledge) -> list[Text]:
    """The guide tags a sample of each manual, and a tagger trained on that sample the rest."""
    sample: list[Sequence[Token]] = []
    sample_arcs: list[list[Arc]] = []

    def recorded(spec: SourceSpec, sentences: Sequence[Sequence[Token]]) -> list[list[Arc]]:
        sample.extend(sentences)
        sample_arcs.extend(arcs := guided_arcs(spec, sentences))
        return arcs

    texts, rest = [], dict(corpora)
    for name, segments in corpora.items():
        if not name.startswith(LABELS):
            step = -(-len(segments) // MOST_GUIDED)
            sentences = tagged(segments[::step], COLUMNS, knowledge, recorded)
            texts.append(Text(COLUMNS, TECHNICAL, sentences, product_of(name)))
            rest[name] = [segment for at, segment in enumerate(segments) if at % step]
    tagger = QuickTagger(sample, sample_arcs)
    for name, segments in rest.items():
        texts.append(Text(COLUMNS, TECHNICAL, [], product_of(name), prose=False))
        for batch in (segments[at : at + BATCH] for at in range(0, len(segments), BATCH)):
            texts[-1].segments += tagged(batch, COLUMNS, knowledge, lambda _, each: tagger(each))
    return texts


def general_texts(folder: Path, everyday: Sequence[Segment], knowledge: Knowledge) -> list[Text]:
    """Everyday sentences with their translations, and English from the web."""
    lines = packed_lines(folder, TREEBANK)
    web = [(line.removeprefix(CONLLU_TEXT),) for line in lines if line.startswith(CONLLU_TEXT)]
    return [
        Text(codes, GENERAL, tagged(list(tokenized(segments, codes)), codes, knowledge))
        for codes, segments in ((COLUMNS, everyday), (COLUMNS[:1], web))
    ]


def untaught(knowledge: Knowledge) -> Knowledge:
    """Knowledge without the words and counts that were learned last time."""
    rules = {code: each.extended() for code, each in knowledge.rules.items()}
    for each in rules.values():
        each.lower_layers = [
            layer for layer in each.lower_layers if not isinstance(layer, learned_terms.TermWords)
        ]
    preferences = {
        code: attrs.evolve(each, shipped=Counts()) for code, each in knowledge.preferences.items()
    }
    return attrs.evolve(knowledge, rules=rules, preferences=preferences)


def count_technical_words(counts: Counts, spec: SourceSpec, knowledge: Knowledge) -> None:
    domain_of = knowledge.preferences[spec.code].domain_of
    is_technical: dict[str, bool] = defaultdict(lambda: True)
    for (concept, word, options, *_), _, _ in rows(sorted(spec.folder.glob("lexicon/**/*.tsv"))):
        if "rare" not in options.split():
            is_of_devices = TECHNICAL_CLASSES.intersection(knowledge.ontology.kind(concept).lineage)
            is_technical[word] &= domain_of(concept) == TECHNICAL or bool(is_of_devices)
    tokens = (spec.morphology.tokenize(word) for word, holds in is_technical.items() if holds)
    sightings = TECHNICAL_SHARE * counts.row(domains.TABLE, domains.TOTAL).get(TECHNICAL, 0.0)
    for cue in {domains.cue(each[0]) for each in tokens if len(each) == 1}:
        counts.add(domains.TABLE, cue, TECHNICAL, sightings)


def write_counts(counts: Counts, folder: Path, rebuilt: Sequence[str]) -> None:
    """Replace the counts of some domains, and keep those of the others."""
    counts = counts.copy()
    for path in folder.glob("*.tsv"):
        for (key, *fields), _, _ in rows([path]):
            for outcome, count in zip(fields[::2], fields[1::2], strict=True):
                domain = outcome if path.stem == domains.TABLE else key.partition(" ")[0]
                if domain not in rebuilt:
                    counts.add(path.stem, key, outcome, float(count))
        path.unlink()
    CountTables(folder).write(counts)


def write_lesson(lesson: Lesson, knowledge: Knowledge, rebuilt: Sequence[str]) -> None:
    for code, spec in sources().items():
        counts = lesson.counts[code].copy()
        count_technical_words(counts, source_spec(code), knowledge)
        write_counts(counts, spec.folder / learned_terms.COUNTS, rebuilt)
    if TECHNICAL in rebuilt:
        TermTables.shipped().replace(lesson.terms)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--domain", choices=DOMAINS)
    parser.add_argument("--without", action="append", default=list(UNSEEN))
    parser.add_argument("--hold-out", type=int)
    options = parser.parse_args()
    pairs = read_pairs(options.folder, options.hold_out)
    everyday = pairs.pop(EVERYDAY, [])
    manuals = {name: own for name, own in pairs.items() if product_of(name) not in options.without}
    gc.disable()  # the counts are many small objects, none of them garbage
    knowledge = untaught(base_knowledge())
    for domain in [options.domain] if options.domain else DOMAINS:
        learner = Learner(knowledge, TermTables.shipped().names())
        if domain == GENERAL:
            learner.texts += general_texts(options.folder, everyday, knowledge)
        elif len(set(map(product_of, manuals))) < 2:
            raise SystemExit(f"{options.folder} must hold the train files of two products or more")
        else:
            corpora: dict[str, Tokenized] = {
                name: list(tokenized(own if name == "office" else capped(own), COLUMNS))
                for name, own in manuals.items()
            }
            learner.texts += technical_texts(corpora, knowledge)
        # Everyday sentences are one source, and repeat phrases that are no terms.
        lesson = learner.lesson(terms=domain == TECHNICAL)
        write_lesson(lesson, knowledge, [domain])
        print(domain, sum(len(text.segments) for text in learner.texts), "segments", end=", ")
        print(len(lesson.terms), "terms and senses", flush=True)


if __name__ == "__main__":
    main()
