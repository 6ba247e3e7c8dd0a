"""Find cuts that leave a sentence ungrammatical, by looking at the words on each side of a cut.

Shortening removes phrases by the concepts. If the parse was wrong, a removed phrase may have been
needed: "a sum [larger] than ours". The guide's dependency tree is an independent check. Its first
choices count however unsure they are, since restoring a word never makes a summary false.
The tests use Penn Treebank tags, and assume a head-initial language.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from iikae.engine.excerpts.attachments import Attachment, Attachments

# A word in one of these relations cannot stand without its head.
_LEANING = ("case", "mark", "cc", "det", "aux", "aux:pass", "cop", "advmod", "nummod", "fixed")
_SUBJECTS = ("nsubj", "nsubj:pass")
_LINKING = ("case", "mark")
_ADJECTIVES = ("JJ", "JJR")
_COMPARATIVES = ("JJR", "RBR")


def torn(guide: Attachments, whole: set[int], kept: set[int], titles: set[int]) -> set[int]:
    """The positions of removed tokens that must be restored.

    `whole` holds all positions, and `kept` those that remain. Tokens in `titles`, as in "Prime
    Minister Lee", are not judged by their heads, since the guide often gets those wrong.
    """
    words, cut = guide.words, whole - kept - titles
    found = {words[each].head for each in kept if words[each].relation in _LEANING} & cut
    found |= {e for e in cut if words[e].relation in _SUBJECTS and words[e].head in kept}
    for run in _runs(whole, kept):
        if run[0] - 1 in kept and run[0] in cut and _completes(words, run[0]):
            found.add(run[0] if words[run[0]].tag in _ADJECTIVES else words[run[0]].head)
        if {run[0] - 1, run[-1] + 1} <= kept and _splits(words, run):
            found.update(run)
    return found - kept


def _runs(whole: set[int], kept: set[int]) -> Iterator[list[int]]:
    """Each run of consecutive removed positions."""
    for is_kept, run in itertools.groupby(sorted(whole), kept.__contains__):
        if not is_kept:
            yield list(run)


def _completes(words: list[Attachment], start: int) -> bool:
    """Whether the cut at `start` removes the complement of the word before it.

    Examples are "intent [on winning]" and "a sum [larger than ours]".
    """
    before, first = words[start - 1], words[start]
    if before.tag == "JJ":
        return first.relation in _LINKING and first.head < len(words)
    if first.tag in _ADJECTIVES:
        return first.head == start - 1
    # "The fact that" is followed by its content, and not by a relative clause.
    opens_clause = first.relation == "mark" and first.tag == "IN" and first.head < len(words)
    return opens_clause and words[first.head].relation == "acl"


def _splits(words: list[Attachment], run: list[int]) -> bool:
    """Whether a removed run breaks up a coordination or a comparison: "[red] and blue"."""
    before, first, last, after = (words[e] for e in (run[0] - 1, run[0], run[-1], run[-1] + 1))
    if first.relation == "cc" or (before.relation == "cc" and last.tag == "JJ"):
        return True
    return after.relation in _LINKING and any(words[e].tag in _COMPARATIVES for e in run[-2:])
