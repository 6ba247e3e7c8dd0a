"""Learn the customary labels of programs from the `ui-*.en-ja.train.tsv.xz` files in a folder.

    python -m training.learn_labels FOLDER [--without NAME]

Each file is one product or family of products, and has one vote. A label of up to three words is
kept if two files agree on its translation, and no other translation has as many votes. Our own
labels, in each language's `labels/`, and those in `rejected_labels.txt` are passed over.
A label that was shipped before keeps its concept, since users may have stored the name.
"""

import argparse
import functools
import lzma
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from ontology_data.languages.spec import source_spec
from ontology_data.layers import labels
from ontology_data.layers.knowledge import base_knowledge
from ontology_data.layers.tables import rows

REJECTED = Path(__file__).with_name("rejected_labels.txt")
LEAST_VOTES = 2
# A first word tells the use of a label if it starts this many, and this share of them agree.
LEAST_LABELS, CLEAR_SHARE = 5, 0.7
ENGLISH = re.compile(r"[A-Za-z][a-z-]+(?: [A-Za-z][a-z-]*){0,2}")
JAPANESE = re.compile(r"(?=.*[ぁ-ヿ一-鿿])[ぁ-ヿ一-鿿々A-Za-z0-9]{1,16}")
ENDING = re.compile(r"\s*(?:\([_&~]?[A-Z]\))?\s*(?:\.\.\.|:)?$")
# How a Japanese label ends if it is a command: in a verb, or in its noun after a particle.
VERB = re.compile(r"(?:[うくぐすつぬぶむる]|します)$")
COMMAND = re.compile(rf"{VERB.pattern}|[をにでへ][^ぁ-ゖ]+[えけしみり]?$")


def pairs(path: Path) -> Iterator[tuple[str, str]]:
    """Each label and its translation, without a final colon, dots or an access key."""
    for line in lzma.decompress(path.read_bytes()).decode().splitlines():
        english, japanese = (
            ENDING.sub("", unicodedata.normalize("NFKC", each)) for each in line.split("\t")[:2]
        )
        yield english, japanese.replace(" ", "")


def agreed(votes: dict[str, set[str]]) -> str | None:
    """The translation that most files have. Spellings that differ in a long vowel are one."""
    files: dict[str, set[str]] = defaultdict(set)
    for text, voters in votes.items():
        files[text.replace("ー", "")] |= voters
    best, *others = sorted(files, key=lambda each: -len(files[each]))
    if len(files[best]) < max([LEAST_VOTES, *(len(files[each]) + 1 for each in others)]):
        return None
    spellings = (text for text in votes if text.replace("ー", "") == best)
    return max(spellings, key=lambda text: (len(votes[text]), len(text), text))


def concept_name(english: str) -> str:
    return "*label-" + english.lower().replace("'", "").replace(" ", "-")


def parent(japanese: str) -> str:
    if COMMAND.search(japanese):
        return labels.PARENTS["command"]
    last = source_spec("ja").morphology.tokenize(japanese)[-1]
    is_thing = (
        last.tag[0] == "名詞" and last.tag[2] == "一般" and not re.search("[ぁ-ゖ]$", japanese)
    )
    return labels.PARENTS["thing"] if is_thing else labels.ANY_PARENT


def first_words(found: list[tuple[str, str, str]]) -> Iterator[str]:
    """Rows of a verb that starts labels, and whether they are mostly commands or things.

    Japanese puts the verb of a command last, and the first noun of a compound first.
    """
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    files: dict[str, set[str]] = defaultdict(set)
    for name, english, japanese in found:
        first, *rest = english.lower().split(" ")
        if 0 < len(rest) < 4 and (stems := translations(first)):
            is_last = COMMAND.search(japanese) or any(each in japanese[-5:] for each in stems)
            if japanese.startswith(stems) != bool(is_last):
                uses[first]["command" if is_last else "thing"] += 1
                files[first].add(name)
    for word, counts in sorted(uses.items()):
        use, count = counts.most_common(1)[0]
        is_clear = counts.total() >= LEAST_LABELS and count >= CLEAR_SHARE * counts.total()
        if is_clear and len(files[word]) >= LEAST_VOTES:
            yield f"{word}\t{use}"


@functools.cache
def translations(word: str) -> tuple[str, ...]:
    """The stems of the Japanese words for a word, if it can be a verb."""
    english, japanese = (base_knowledge().rules[code].lexicon for code in ("en", "ja"))
    senses = [each for each in english.senses(word) if not each.compiled]
    if not any(each.category == "v" for each in senses):
        return ()
    words = (rule.word for sense in senses for rule in japanese.words(sense.concept))
    return tuple(filter(None, (re.sub("(?:する|[ぁ-ゖー])$", "", each) for each in words)))


def write(path: Path, lines: list[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def merge(path: Path, new: dict[str, str]) -> None:
    """Write a table by concept, with the old rows of concepts that `new` lacks."""
    old = {fields[0]: "\t".join(fields[1:]) for fields, _, _ in rows([path] * path.exists())}
    write(path, [f"{name}\t{rest}" for name, rest in sorted((old | new).items())])


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--without", action="append", default=[])
    options = parser.parse_args()
    paths = {
        path.name.partition(".")[0]: path for path in options.folder.glob("ui-*.en-ja.train.*")
    }
    found = [
        (name, *pair)
        for name, path in sorted(paths.items())
        if name not in options.without
        for pair in pairs(path)
    ]
    votes: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for name, english, japanese in found:
        if ENGLISH.fullmatch(english) and JAPANESE.fullmatch(japanese):
            votes[english.lower()][japanese].add(name)
    ours = {fields[0] for fields, _, _ in rows([labels.CONCEPTS / "computing" / "core.tsv"])}
    ours |= {concept_name(fields[0]) for fields, _, _ in rows([REJECTED])}
    chosen = {
        english: best
        for english, each in votes.items()
        if concept_name(english) not in ours and (best := agreed(each))
    }
    # A Japanese label is read as the English one that most files give it.
    read_as = {
        chosen[english]: english
        for english in sorted(chosen, key=lambda each: (len(votes[each][chosen[each]]), -len(each)))
    }
    concepts, words = {}, {"en": {}, "ja": {}}
    for english, japanese in chosen.items():
        name = concept_name(english)
        concepts[name] = parent(japanese)
        words["en"][name] = f"{title_case(english)}\tname"
        words["ja"][name] = f"{japanese}\tname" + " say" * (read_as[japanese] != english)
    first = list(first_words(found))
    merge(labels.CONCEPTS / "computing" / "learned.tsv", concepts)
    for code, own in words.items():
        merge(source_spec(code).folder / labels.LEARNED_WORDS / "labels.tsv", own)
    write(source_spec("en").folder / labels.FIRST_WORDS, first)
    print(len(concepts), "labels,", len(first), "first words")


def title_case(label: str) -> str:
    first, *rest = label.split(" ")
    small = ("a", "an", "the", "and", "or", "of", "to", "in", "on", "at", "by", "for", "with", "as")
    inner = [word if word in small else word.capitalize() for word in rest[:-1]]
    return " ".join([first.capitalize(), *inner, *map(str.capitalize, rest[-1:])])


if __name__ == "__main__":
    main()
