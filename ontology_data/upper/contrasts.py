"""The concepts and slots that contradict each other, for comparing two meanings."""

from __future__ import annotations

from paraphrase.comparison import Force

# Opposites stand side by side so often that learned equivalents, and dictionaries, confuse them.
_ANTONYMS = (
    ("*enable *activate *enabled-state *valid", "*disable *deactivate *disabled-state *invalid"),
    ("*row-table *line-text", "*column"),
    ("*open *open-file", "*close *close-file"),
    ("*show *show-on-screen *display", "*hide"),
    ("*import", "*export"),
    ("*read *read-data *load", "*write *write-data"),
    ("*add *append", "*remove *delete"),
    ("*start *begin", "*stop"),
    ("*left *left-side *left-spatial-part", "*right *right-side *right-spatial-part"),
    ("*maximum *maximum-value", "*minimum *minimum-value"),
    ("*input-data", "*output *output-data"),
    ("*first", "*last"),
    ("*next", "*previous"),
    ("*width", "*height"),
    ("*horizontal", "*vertical"),
    ("*increase *raise", "*decrease *reduce"),
    ("*allow", "*deny *deny-access *refuse *reject"),
    ("*send *transmit", "*receive"),
    ("*upload", "*download"),
    ("*install", "*uninstall"),
    ("*client-computer", "*server"),
    ("*succeed", "*fail"),
)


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
                "*sometimes *perhaps *possibility *case-situation *fail"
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
            *((one, other, 6.0) for one, other in _ANTONYMS),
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
