"""Classes of concepts by how they bear on the truth of what they govern. Subclasses count too."""


def _classes(names: str) -> tuple[str, ...]:
    return tuple(f"*{name}" for name in names.split())


# Moods, conjunctions and determiners that leave a claim as it is.
STATING = _classes("declarative exclamative")
CONJOINING = _classes("and but and-then and-so run-on listed both-and as-well-as")
EXISTENTIAL = _classes("this that some several a-few many another other such")
# Under these, fewer words claim more: "did not fall sharply", "few big firms", "may park here".
REVERSING = _classes(
    "negative no few not-all any which neither-nor only at-most-bound less-than hardly barely "
    "rarely always usually may easy-to hard-to"
)
# These make a rule of a clause, unless it is about someone in particular.
MODALS = _classes("can must should need-to")
MERELY = _classes("only just simply solely")
# Nouns and adjectives whose claim rests on all that narrows them: "the first man on the moon".
RANKING = _classes("ordinal first last only-sole same main next")
MEASURING = _classes("amount unit measure")
MULTITUDES = _classes("large_integer.n.1 dozen")
# Times that are one occasion, and with them the days of the week, which may recur.
DATES = _classes("deictic-time calendar-date")
DAYS = (*DATES, *_classes("weekday"))
# Nouns that a clause may spell out.
CONTENTFUL = _classes("proposition information mental-object method reason situation feeling")
CONCRETE = _classes("physical-object organization location system document string")
ACTORS = _classes("person organization")
PERSONAL = _classes("speaker speakers listener")
NAMES = _classes("string country city")
# Modifiers that take away from what their head claims.
HEDGES = _classes(
    "fake unlikely alleged attitude frequency almost hardly barely partly "
    "practically mainly approximately at-most at-least anymore yet ever once-formerly before "
    "originally at-first temporarily in-vain if-necessary if-possible optionally by-default "
    "as-needed otherwise in-that-case in-this-case instead alternatively former possible "
    "probable potential false artificial imaginary so-called previous virtual "
    "ordinal first last only-sole same next further-degree"
)

# Connectives that only tie a sentence to the one before.
LOOSE = _classes(
    "however nevertheless therefore that-is-why as-a-result then-next for-example that-is namely "
    "specifically in-short in-addition furthermore similarly as-well on-the-other-hand "
    "in-the-meantime conversely in-contrast anyway by-the-way incidentally"
)
# Connectors that set terms, and those whose own clause is taken for granted.
CITING = _classes("according-link citing-link")
CONDITIONS = CITING + _classes(
    "if-link unless-link even-if-link as-long-as-link whenever-link until-link without-link "
    "except-link depending-link as-far-as-link as-if-link instead-link than-link"
)
FACTIVE = _classes("because-link although-link despite-link and-also-link")
# After a comma, these add to a claim that stands without them.
ADDING = _classes("after-link as-link among-link such-as-link in-order-to-link")
# These tell the circumstances of an event, and are never what its verb asks for.
CIRCUMSTANTIAL = (
    *FACTIVE,
    *_classes("after-link before-link during-link when-link while-link near-link outside-link"),
    *_classes("among-link by-means-link so-that-link so-link"),
)
# Connectors that may limit a rule to some times and places.
SETTING = _classes(
    "when-link while-link before-link after-link during-link where-link within-link with-link "
    "in-order-to-link so-that-link "
    "since-link by-means-link "
    "for-link in-link on-link at-link below-link above-link inside-link outside-link"
)
# Their clause holds once it is in the past.
TEMPORAL = _classes("when-link while-link after-link since-link as-link as-soon-as-link")

# A participle after these has the subject of the clause.
SAME_SUBJECT = _classes("and-also-link while-link after-link by-means-link")

# Verbs that hand on a claim, which is then their subject's.
SAYING = _classes("say to-state report report-news announce claim allege reveal confirm")
INFORMING = (*SAYING, *_classes("tell indicate"))
REPORTING = SAYING + _classes(
    "tell inform notify admit confess explain add add-remark emphasize point-out warn suggest "
    "testify write reply answer comment note estimate declare show indicate find find-that "
    "find-out discover conclude think believe know predict"
)
# Verbs whose object clause may be cut: to plan to sell it today is to plan to sell it.
PLANNING = _classes(
    "want hope wish plan intend aim schedule decide agree promise expect offer threaten prepare "
    "swear set-value eager ready-quality confident hopeful try attempt urge consider"
)
TRANSPARENT = (*REPORTING, *PLANNING, *_classes("begin start continue seem appear be-identity"))
# Verbs whose object may not be cut: to ban smoking in parks is not to ban smoking.
OPPOSING = _classes(
    "deny refuse reject forbid prevent avoid lack doubt fail forget stop stop-doing give-up "
    "cancel to-object ignore exclude hate dislike miss overlook need require allow "
    "hesitate regret fear discourage omit neglect finish enjoy mind like love prefer learn"
)
SEEKING = _classes("want look-for wish hope plan expect imagine demand ask-for")
# Verbs that say little without a place, and without a manner.
PLACING = _classes("be-located exist live put stay remain stand appear arrive happen be-born")
APPEARING = _classes("sound look-seem feel-state seem")
# Verbs whose object has to go somewhere.
MOVING = _classes("transfer motion take bring to-change make-become set-value")
# Verbs that are not true of each of several subjects alone.
COLLECTIVE = _classes(
    "meet marry agree differ resemble quarrel share merge combine compare be-identity "
    "together each-other respectively in-total between-link among-link"
)
# Verbs that leave the meaning to the noun of an event: "make a purchase".
LIGHT = _classes("do perform make make-act give")
