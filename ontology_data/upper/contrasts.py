"""The operators and slots that contradict each other, for comparing two meanings."""

from __future__ import annotations

from paraphrase.comparison import Force


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


class UpperContrasts:
    """Implements `paraphrase.comparison.Contrasts`."""

    negators = _names("*negative *partly-not *no *neither-nor *not-all")
    forces = (
        Force(
            _names("*must *need-to *should *had-better *supposed-to *cannot-but"),
            _names(
                "*imperative *hortative *shall *must-be *expected-to *need-only *need *require "
                "*necessary *required-needed *requirement *recommend *recommended *make-sure "
                "*make-sure-to *without-fail *take-care-to *important *want-to"
            ),
            3.5,
        ),
        Force(
            _names("*can *may *might *possibly-so"),
            _names(
                "*would *presumed *likely-to *become-able *permissive *easy-to *hard-to *fail-to "
                "*possible *impossible *able-to-do *enable-to *enable *allow *available "
                "*sometimes *perhaps *possibility *case-situation"
            ),
            2.5,
        ),
    )
    opposites = tuple(
        (_names(one), _names(other), weight)
        for one, other, weight in (
            ("*before-link *ago-link", "*after-link *later-link *since-link", 6.0),
            ("*at-least-bound *more-than", "*at-most-bound *less-than", 6.0),
            ("*above-link", "*below-link", 6.0),
            ("*inside-link", "*outside-link", 6.0),
            ("*more *most *more-of", "*less *less-of", 4.0),
            ("*all *every *both", "*some *several *a-few *few", 5.0),
            ("*because-link", "*although-link *even-if-link *despite-link", 5.0),
        )
    )
    directed = _names(
        "*before-link *after-link *until-link *if-link *unless-link *because-link *instead-link"
    )
    converses = {
        "agent": _names("theme recipient"),
        "theme": _names("agent goal source"),
        "recipient": _names("agent"),
        "source": _names("goal theme"),
        "goal": _names("source theme"),
    }
    # What a translation may do without, where no table has measured that.
    light = _names(
        "*var *do *perform *exist *be-identity *be-located *have *become *use *thing "
        "*case-situation"
    )
