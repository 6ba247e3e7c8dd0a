"""Verbs, adjectives and auxiliaries, recognized in their conjugated forms."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Entry, Vocabulary, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.conjugation import (
    COPULA,
    GODAN,
    derive,
    paradigm,
    word_class,
)
from ontology_data.languages.japanese.morphology.lookup import (
    CONJUGATING,
    FUNCTION_PARTS,
    LONGEST_TERM,
    TERM_BONUS,
    WRONG_PART,
    term_cost,
)

_ENDING_BONUS = -0.3
# られる is more often a passive than a potential, above all in the past, except when negative.
# These are the costs of the potential, by whether the form is negative and whether it is past.
_POTENTIAL = {(False, False): 0.4, (False, True): 2.6, (True, False): -0.6, (True, True): 0.3}
_MOSTLY_POTENTIAL = (
    "食べる",
    "着る",
    "寝る",
    "起きる",
    "来る",
    "出る",
    "いる",
    "生きる",
    "借りる",
    "答える",
    "耐える",
)
_SELDOM_PASSIVE = -1.5
# している is する in its progressive, unless an object strongly says otherwise.
_LIGHT_STATE = 2.5
_NEGATING = ("ある", "ない", "無い")
_PARTICLE_AS_COPULA = 1.0
# 使用できる is "can use" before it is "be available".
_OWN_POTENTIAL = 1.2
# Right after て, these are auxiliaries rather than the verb of a second clause.
_AUXILIARIES = (
    "居る",
    "有る",
    "置く",
    "仕舞う",
    "来る",
    "行く",
    "呉れる",
    "貰う",
    "頂く",
    "下さる",
    "上げる",
)
_AUXILIARIES_IN_KANA = ("みる", "あげる", "やる")
_AUXILIARY_AS_VERB = 2.0
_HONORIFIC = {"ご覧": "見る", "御覧": "見る", "ごらん": "見る", "おいで": "来る"}
# Courteous verbs that stand wherever the plain one does, in idioms and auxiliaries too.
_COURTEOUS = {"御座る": "ある", "致す": "する", "居る": "いる"}
# After こと these mostly make an auxiliary with it: ことがある, ことはできない.
_AFTER_KOTO = ("有る", "無い", "出来る", "御座る")
_ENDINGS = ("ます", "た", "て", "たり", "ない", "ず", "ぬ", "れる", "られる", "せる", "させる")
_AFTER_BARE = (
    "を",
    "が",
    "は",
    "の",
    "や",
    "また",
    "可能",
    "不",
    "不可",
    "不能",
    "可",
    "予定",
    "済み",
    "済",
    "中",
    "時",
)
_CAN, _PASSIVE = {"MODAL": "can"}, {"VOICE": "passive"}


class Lemma(NamedTuple):
    """What a token may be a form of. `spellings` are the words to look up for it."""

    text: str
    kind: str
    features: Mapping[str, str]
    spellings: tuple[str, ...]


def conjugated(tokens: Sequence[Token], position: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """The words whose conjugating part starts at a token."""
    beginnings = list(_beginnings(tokens, position, vocabulary))
    for lemma in lemmas(tokens[position]):
        if lemma.text in _NEGATING and position and _awaits_negation(tokens[position - 1]):
            continue
        cells = list(forms(tokens, position, lemma))
        for start, before in beginnings if cells else ():
            for entry in _entries(before, lemma, vocabulary):
                cost = term_cost(entry, position - start + 1)
                cost += _part_cost(entry, lemma, tokens[start : position + 1])
                if start == position and not entry.grammatical and _is_auxiliary(tokens, position):
                    cost += _AUXILIARY_AS_VERB
                for end, form, features in cells:
                    whole = cost + _ENDING_BONUS * (end - position - 1)
                    if lemma.features == _CAN and lemma.text.endswith("られる"):
                        whole += _POTENTIAL["POL" in features, "TENSE" in features]
                        whole += _SELDOM_PASSIVE * (entry.root in _MOSTLY_POTENTIAL)
                    if form == "te" and lemma.text == COPULA and tokens[start - 1].text == "の":
                        whole += WRONG_PART
                    features = {ROOT: entry.root, **lemma.features, **features}
                    if tokens[position].normal == "致す" and not entry.grammatical:
                        features["COURTESY"] = "modest"
                    yield Word(start, end, position, entry.category, form, features, whole)
    yield from _honored_stems(tokens, position, vocabulary)
    # A verb in する may stand without that ending, as in 参照ください and 編集可能.
    if text := _HONORIFIC.get(tokens[position].text):
        yield Word(position, position + 1, position, "v", "bare", {ROOT: text}, TERM_BONUS)
    for start, before in beginnings if _may_stand_bare(tokens, position) else ():
        for entry in vocabulary(before + tokens[position].text + "する"):
            if entry.category == "v":
                # Many plain nouns have a rare verb, which is unlikely without its ending.
                cost = term_cost(entry, position - start + 1) + entry.cost
                apart = start and tokens[start - 1].end < tokens[start].start
                features = {ROOT: entry.root, **({"APART": "+"} if apart else {})}
                yield Word(start, position + 1, position, "v", "bare", features, cost)


def lemmas(token: Token) -> Iterator[Lemma]:
    """The words that a token may be a form of, with their passives, causatives and potentials."""
    if token.tag[4] in ("助動詞-ダ", "助動詞-デス") or token.text in ("で", "に", "の"):
        yield Lemma(COPULA, "copula", {}, (COPULA,))
        return
    if token.tag[4] == "*" or token.lemma[-1:] not in (*GODAN, "い"):
        return
    text, tag, normal = token.lemma, token.tag[4], token.normal
    if text.endswith("ずる") and "サ行変格" in tag:
        text = text[:-2] + "じる"
    kind = word_class(text, tag)
    e_stem = GODAN[normal[-1]][2] if normal[-1] in GODAN else ""
    if kind == "ichidan" and text[-2:] == e_stem + "る" != normal[-2:]:
        yield Lemma(text, kind, {}, (text,))
        yield Lemma(text, kind, _CAN, (text[:-2] + normal[-1], normal))
        return
    if token.text == "こさ":
        yield Lemma("こさせる", "ichidan", {"VOICE": "causative"}, ("来る",))
    if token.text == "行っ":
        # Only the case frame can tell 行った, "went", from 行った, "did".
        other = "行う" if text == "行く" else "行く"
        yield Lemma(other, "godan", {}, (other,))
    spellings = tuple(dict.fromkeys((text, normal, *([text + "る"] if text[1:] == "す" else []))))
    if normal in _COURTEOUS and (normal != "居る" or text == "おる"):
        spellings += (_COURTEOUS[normal],)
    yield Lemma(text, kind, {}, spellings)
    if text in ("できる", "出来る"):
        yield Lemma(text, kind, _CAN, ("する",))
    elif text in ("ない", "無い"):
        yield Lemma("ある", "godan", {}, ("ある",))
    elif kind != "adjective":
        causative = derive(text, kind, "causative")
        yield Lemma(derive(text, kind, "passive"), "ichidan", _PASSIVE, spellings)
        yield Lemma(causative, "ichidan", {"VOICE": "causative"}, spellings)
        yield Lemma(causative[:-1] + "られる", "ichidan", {"VOICE": "compelled"}, spellings)
        if kind in ("ichidan", "kuru"):
            yield Lemma(derive(text, kind, "can"), "ichidan", _CAN, spellings)
        elif kind == "godan":
            plain = [
                text[:-2] + last for last, stems in GODAN.items() if text[-2:] == stems[0] + "す"
            ]
            yield Lemma(text[:-1] + "される", "ichidan", {"VOICE": "compelled"}, tuple(plain))


def forms(
    tokens: Sequence[Token], position: int, lemma: Lemma
) -> Iterator[tuple[int, str, Mapping[str, str]]]:
    """The cells of a paradigm that the tokens from a position spell, each with its end."""
    ends, text = {}, ""
    for end, token in enumerate(tokens[position : position + LONGEST_TERM + 1], position + 1):
        text += token.text
        ends[text] = end
    # Most passives and causatives that a token might start are not there, and need no paradigm.
    if lemma.kind == "ichidan" and not text.startswith(lemma.text[:-1].removesuffix("し")):
        return
    for cell in paradigm(lemma.text, lemma.kind):
        if cell.text in ends and not _is_unfinished(tokens, ends[cell.text], cell.form):
            yield ends[cell.text], cell.form, cell.features


def _is_unfinished(tokens: Sequence[Token], end: int, form: str) -> bool:
    """Whether a stem is only the start of a longer form of the same word."""
    if form != "stem" or end == len(tokens):
        return False
    return tokens[end].tag[0] in FUNCTION_PARTS and tokens[end].lemma in _ENDINGS


def _honored_stems(
    tokens: Sequence[Token], position: int, vocabulary: Vocabulary
) -> Iterator[Word]:
    """The verb whose stem Sudachi takes for a noun after お, as in お探しです."""
    stem = tokens[position].text
    if not position or tokens[position - 1].text != "お" or tokens[position].tag[0] != "名詞":
        return
    godan = (stem[:-1] + last for last, stems in GODAN.items() if stem[-1] == stems[1])
    for text in (*godan, stem + "る", stem + "す"):
        if any(entry.category == "v" for entry in vocabulary(text)):
            yield Word(position, position + 1, position, "v", "stem", {ROOT: text}, 0.0)


def _is_auxiliary(tokens: Sequence[Token], position: int) -> bool:
    """Whether a verb stands where it is more often part of a grammatical word."""
    token, before = tokens[position], tokens[position - 1]
    if position and before.text in ("て", "で") and before.tag[1] == "接続助詞":
        return token.normal in _AUXILIARIES or token.lemma in _AUXILIARIES_IN_KANA
    if token.text == "ある" and not (position and before.tag[0] in FUNCTION_PARTS):
        # With nothing of its own before it, it is the determiner: ある日.
        return any(each.tag[0] == "名詞" for each in tokens[position + 1 : position + 2])
    follows_clause = position > 2 and tokens[position - 3].tag[4] != "*"
    return follows_clause and tokens[position - 2].text == "こと" and token.normal in _AFTER_KOTO


def _may_stand_bare(tokens: Sequence[Token], position: int) -> bool:
    """Whether what follows a noun lets it be a verb in する without that ending."""
    if tokens[position].tag[0] not in ("名詞", "接尾辞"):
        return False
    if position + 1 == len(tokens) or any(t.lemma == "ご" for t in tokens[position - 1 : position]):
        return True
    following = tokens[position + 1]
    if following.kind == "punctuation" or following.start > tokens[position].end:
        return True
    if following.lemma == "する":
        return following.text in ("す", "せよ")
    return following.tag[0] in ("動詞", "接続詞") or following.text in _AFTER_BARE


def _awaits_negation(token: Token) -> bool:
    """Whether ない or ありません after a token is its own ending, as in 高くない."""
    return (
        token.text.endswith("く")
        and token.tag[4] in ("形容詞", "助動詞-タイ")
        and token.lemma != "多い"
    )


def _beginnings(
    tokens: Sequence[Token], position: int, vocabulary: Vocabulary
) -> Iterator[tuple[int, str]]:
    """Where a word may start, and its text up to a position."""
    before = ""
    yield position, before
    for start in range(position - 1, max(position - LONGEST_TERM, -1), -1):
        before = tokens[start].text + before
        if vocabulary.continues(before):
            yield start, before


def _entries(before: str, lemma: Lemma, vocabulary: Vocabulary) -> list[Entry]:
    """The cheapest entry of each category, over all spellings. Auxiliaries have no voice."""
    best: dict[str, Entry] = {}
    for spelling in lemma.spellings:
        for entry in vocabulary(before + spelling):
            suits = not lemma.features if entry.grammatical else entry.category in CONJUGATING
            if suits and (entry.category not in best or entry.cost < best[entry.category].cost):
                best[entry.category] = entry
    return list(best.values())


def _part_cost(entry: Entry, lemma: Lemma, run: Sequence[Token]) -> float:
    if entry.category == "cop":
        return _PARTICLE_AS_COPULA * (run[0].text == "で" and run[0].tag[0] == "助詞")
    if entry.grammatical:
        return 0.0
    if run[0].tag[0] in FUNCTION_PARTS:
        return WRONG_PART if lemma.text == "ある" else 2 * WRONG_PART
    if entry.root == "している":
        return _LIGHT_STATE
    if len(run) > 1 and lemma.text == "できる" and not lemma.features:
        return _OWN_POTENTIAL
    # A compiled phrase such as 対象とする is seldom better than its parts.
    return entry.cost if entry.cost >= 1 and any(t.tag[0] == "助詞" for t in run) else 0.0
