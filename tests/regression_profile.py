"""The regression profile: stored sentences, each with its concepts and its translations.

    python tests/regression_profile.py            show the gains and losses of a change
    python tests/regression_profile.py --accept   store the present results

To add a sentence, put it in `profile/LANGUAGE.txt` with a blank line after it, and accept.
The profile holds what iikae does, right or wrong. A gain or a loss is judged by trust and degree
alone, so read each changed text.
"""

import argparse
import gc
import os
import re
import sys
from collections import Counter
from pathlib import Path

import iikae
import nlcs

FOLDER = Path(__file__).with_name("profile")
TARGETS = {"en": ["ja"], "ja": ["en"]}
_GRADE = re.compile(r"\t\[degree (\d+)(, trusted)?\]$")


def make_translator():
    return iikae.Translator(engine="rules")


def stored(source):
    """Each sentence of a language with its fields: "concepts", and one for each target."""
    profile = {}
    for line in (FOLDER / f"{source}.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("  "):
            field, _, value = line.strip().partition(": ")
            profile[next(reversed(profile))][field] = value
        elif line:
            profile[line] = {}
    return profile


def measured(source, sentences):
    """The profile that the sentences have now."""
    translator, profile = make_translator(), {}
    for sentence in sentences:
        concepts = " ".join(map(nlcs.dumps, translator.analyze_text(sentence, source)))
        profile[sentence] = {"concepts": " ".join(concepts.split())}
    for to in TARGETS[source]:
        for result in translator.translate_all(sentences, to, source):
            grade = f"degree {result.degree}{', trusted' * result.trusted}"
            profile[result.source][to] = f"{result.text}\t[{grade}]"
    return profile


def store(source, profile):
    blocks = (
        sentence + "\n" + "".join(f"  {field}: {value}\n" for field, value in fields.items())
        for sentence, fields in profile.items()
    )
    (FOLDER / f"{source}.txt").write_text("\n".join(blocks), encoding="utf-8", newline="\n")


def verdict(old, new):
    """Whether the change of a sentence's fields is new, a gain, a loss, or neither."""
    if not old:
        return "new"
    targets = [field for field in old if field != "concepts" and field in new]
    before, after = (_merit(fields[to] for to in targets) for fields in (old, new))
    return "gain" if after > before else "loss" if after < before else "changed"


def _merit(translations):
    grades = [_GRADE.search(each) for each in translations]
    return sum(bool(grade[2]) for grade in grades), -sum(int(grade[1]) for grade in grades)


def changes(before, after):
    """The verdict and a report for each sentence that differs."""
    for sentence, new in after.items():
        if (old := before[sentence]) != new:
            lines = [f"{verdict(old, new)}: {sentence}"]
            for field in new | old:
                if old.get(field) != new.get(field):
                    sides = (("-", old), ("+", new))
                    lines += [f"  {sign} {field}: {of[field]}" for sign, of in sides if field in of]
            yield verdict(old, new), "\n".join(lines)


def main():
    parser = argparse.ArgumentParser(description="Compare the present results with the profile.")
    parser.add_argument("--accept", action="store_true", help="store the present results")
    parser.add_argument("--source", choices=TARGETS, help="only the sentences of this language")
    options, tally = parser.parse_args(), Counter()
    for source in [options.source] if options.source else TARGETS:
        before = stored(source)
        after = measured(source, list(before))
        for kind, report in sorted(changes(before, after), key=lambda change: change[0]):
            tally[kind] += 1
            print(report)
        if options.accept:
            store(source, after)
    print(", ".join(f"{kind}: {count}" for kind, count in sorted(tally.items())) or "no change")
    return int(bool(tally) and not options.accept)


if __name__ == "__main__":
    # As the command does, for speed.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(600_000, 30, 100)
    sys.exit(main())
