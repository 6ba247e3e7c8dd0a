"""Japanese conjugation: one paradigm for each class of word, read and written alike."""

import functools
import re
from collections.abc import Mapping
from typing import NamedTuple

from ontology_data.languages.japanese.morphology.tokenizer import tokenize

# For the last kana of a godan verb: its a, i, e and o stems, and its te form.
GODAN = {
    "う": ("わ", "い", "え", "お", "って"),
    "く": ("か", "き", "け", "こ", "いて"),
    "ぐ": ("が", "ぎ", "げ", "ご", "いで"),
    "す": ("さ", "し", "せ", "そ", "して"),
    "つ": ("た", "ち", "て", "と", "って"),
    "ぬ": ("な", "に", "ね", "の", "んで"),
    "ぶ": ("ば", "び", "べ", "ぼ", "んで"),
    "む": ("ま", "み", "め", "も", "んで"),
    "る": ("ら", "り", "れ", "ろ", "って"),
}
COPULA = "だ"
_PAST, _NEGATIVE, _POLITE = {"TENSE": "past"}, {"POL": "neg"}, {"STYLE": "polite"}
_HONORIFIC = ("くださる", "下さる", "なさる", "いらっしゃる", "おっしゃる", "ござる")
_NEGATED_VERB = re.compile("(?:[もをはに]し|でき|[えれり]|[分わ]から|立た|^|[がもは])ない$")
_NEGATED_BEING = re.compile("(?:^|[がもは])ない$")
_POLITE_STEMS = {"ら": "り", "た": "ち"}
_EXISTS = ("ある", "有る", "在る")


class Inflected(NamedTuple):
    """One cell of a paradigm. Of two with the same form and features, the first is written."""

    text: str
    form: str
    features: Mapping[str, str]


class _Stems(NamedTuple):
    negative: str
    stem: str
    te: str
    ba: str
    volitional: str
    imperative: str


def word_class(lemma: str, tag: str = "") -> str:
    """The conjugation class of a word. `tag` is Sudachi's, where it is already known."""
    if lemma.endswith(COPULA):
        return "copula"
    if lemma.endswith("い"):
        return "adjective"
    if lemma.endswith("する") and not tag.startswith("五段"):
        return "suru"
    if (
        lemma.endswith(("来る", "てくる", "でくる"))
        and not lemma.endswith("出来る")
        or lemma == "くる"
    ):
        return "kuru"
    if (
        not lemma.endswith("る")
        or lemma[-2:-1]
        in "あかがさざただなはばまやらわうくぐすずつぬぶむゆおこごそぞとどのほぼもよろ"
    ):
        return "godan"
    if lemma.endswith(("ている", "でいる", "かもしれる", "いける", "じる")) and "五段" not in tag:
        return "ichidan"
    if lemma == "いる" and not tag:
        return "ichidan"
    return "godan" if (tag or _tag(lemma)).startswith("五段") else "ichidan"


@functools.lru_cache(20_000)
def _tag(lemma: str) -> str:
    return tokenize(lemma)[-1].tag[4]


@functools.lru_cache(2_000)
def paradigm(lemma: str, kind: str) -> tuple[Inflected, ...]:
    """Every form of a word of a conjugation class."""
    if kind == "copula":
        return tuple(cell._replace(text=lemma[:-1] + cell.text) for cell in _copula())
    if kind == "adjective":
        return tuple(_adjective(lemma))
    return tuple(_verb(lemma, _stems(lemma, kind)))


def derive(lemma: str, kind: str, derivation: str) -> str:
    """The passive, causative or potential of a verb, which is an ichidan verb."""
    endings = {
        "passive": ("れる", "られる", "される"),
        "causative": ("せる", "させる", "させる"),
        "can": ("る", "られる", "できる"),
    }
    if derivation == "compelled":
        return derive(derive(lemma, kind, "causative"), "ichidan", "passive")
    godan, ichidan, suru = endings[derivation]
    if kind == "suru":
        return lemma[:-2] + ("せる" if derivation == "can" and _is_fused(lemma) else suru)
    if kind == "godan":
        return (
            lemma[:-1] + GODAN.get(lemma[-1], GODAN["る"])[2 if derivation == "can" else 0] + godan
        )
    return _stems(lemma, kind).negative + ichidan


def _is_fused(lemma: str) -> bool:
    """Whether する follows one character, and so has some forms of a godan verb: 属さない."""
    return len(lemma) == 3 and lemma[0] in "愛属訳略適要有達害課託称介"


def _stems(lemma: str, kind: str) -> _Stems:
    root = lemma[:-1]
    if kind == "suru":
        root = lemma[:-2]
        negative = root + ("さ" if _is_fused(lemma) else "し")
        return _Stems(
            negative, root + "し", root + "して", root + "すれば", root + "しよう", root + "しろ"
        )
    if kind == "kuru" and lemma.endswith("くる"):
        root = lemma[:-2]
        return _Stems(
            root + "こ", root + "き", root + "きて", root + "くれば", root + "こよう", root + "こい"
        )
    if kind != "godan":
        command = "い" if kind == "kuru" else "" if lemma == "くれる" else "ろ"
        return _Stems(root, root, root + "て", root + "れば", root + "よう", root + command)
    a, i, e, o, te = GODAN.get(lemma[-1], GODAN["る"])
    te = "って" if lemma.endswith(("行く", "ていく")) or lemma == "いく" else te
    i, command = ("い", "い") if lemma.endswith(_HONORIFIC) else (i, e)
    negative = lemma[:-2] if lemma.endswith(_EXISTS) else root + a
    return _Stems(negative, root + i, root + te, root + e + "ば", root + o + "う", root + command)


def _verb(lemma: str, stems: _Stems) -> list[Inflected]:
    past = stems.te[:-1] + ("た" if stems.te.endswith("て") else "だ")
    without = stems.negative[:-1] + "せ" if stems.negative.endswith("し") else stems.negative
    cells = [
        Inflected(lemma, "fin", {}),
        Inflected(past, "fin", _PAST),
        Inflected(stems.stem + "ます", "fin", _POLITE),
        Inflected(stems.stem + "ました", "fin", _POLITE | _PAST),
        Inflected(stems.stem + "ません", "fin", _POLITE | _NEGATIVE),
        Inflected(stems.stem + "ませんでした", "fin", _POLITE | _NEGATIVE | _PAST),
        Inflected(past + "ろう", "fin", _PAST | {"LIKELY": "presumed"}),
        Inflected(past, "ta", {}),
        Inflected(stems.te, "te", {}),
        Inflected(stems.te[:-1], "clipped", {}),
        Inflected(stems.negative + "ないで", "te", _NEGATIVE),
        Inflected(stems.stem, "stem", {}),
        Inflected(stems.ba, "ba", {}),
        Inflected(past + "ら", "tara", {}),
        Inflected(past + "り", "tari", {}),
        Inflected(stems.volitional, "vol", {}),
        Inflected(stems.stem + "ましょう", "vol", _POLITE),
        Inflected(stems.imperative, "command", {}),
        Inflected(stems.stem + "まして", "te", _POLITE),
        Inflected(stems.stem + "ましたら", "tara", _POLITE),
        Inflected(stems.stem + "ませんでしたら", "tara", _POLITE | _NEGATIVE),
    ]
    if not lemma.endswith(_EXISTS):
        cells += [
            Inflected(without + "ず", "stem", _NEGATIVE),
            Inflected(without + "ずに", "zuni", {}),
            Inflected(without + "ざるを", "zaru", {}),
        ]
    return [*cells, *_negatives(stems.negative), Inflected(without + "ねば", "nakereba", {})]


def _negatives(stem: str) -> list[Inflected]:
    return [
        Inflected(stem + "ない", "fin", _NEGATIVE),
        Inflected(stem + "なかった", "fin", _NEGATIVE | _PAST),
        Inflected(stem + "ないです", "fin", _NEGATIVE | _POLITE),
        Inflected(stem + "なかったです", "fin", _NEGATIVE | _POLITE | _PAST),
        Inflected(stem + "なかった", "ta", _NEGATIVE),
        Inflected(stem + "なくて", "te", _NEGATIVE),
        Inflected(stem + "なく", "stem", _NEGATIVE),
        Inflected(stem + "なく", "ku", _NEGATIVE),
        Inflected(stem + "なければ", "ba", _NEGATIVE),
        Inflected(stem + "なかったら", "tara", _NEGATIVE),
        Inflected(stem + "なかったり", "tari", _NEGATIVE),
        Inflected(stem + "なければ", "nakereba", {}),
        Inflected(stem + "なくては", "nakereba", {}),
        Inflected(stem + "ないと", "nakereba", {}),
        Inflected(stem + "なきゃ", "nakereba", {}),
        Inflected(stem + "なくちゃ", "nakereba", {}),
        Inflected(stem + "なくて", "nakute", {}),
        Inflected(stem + "ないで", "zuni", {}),
    ]


def _polite_negatives(stem: str) -> list[Inflected]:
    return [
        Inflected(stem + "ありません", "fin", _POLITE | _NEGATIVE),
        Inflected(stem + "ありませんでした", "fin", _POLITE | _NEGATIVE | _PAST),
        *_negatives(stem),
    ]


def _adjective(lemma: str) -> list[Inflected]:
    root = (
        lemma[:-2] + "よ" if lemma == "いい" or lemma.endswith(("がいい", "もいい")) else lemma[:-1]
    )
    # An idiom such as 仕方がない or ものともしない is polite in the way of its verb.
    stem = lemma[:-2] + ("あり" if _NEGATED_BEING.search(lemma) else "")
    stem = stem[:-1] + _POLITE_STEMS.get(stem[-1:], stem[-1:])
    verbal = [
        Inflected(stem + "ません", "fin", _POLITE),
        Inflected(stem + "ませんでした", "fin", _POLITE | _PAST),
    ]
    return [
        *(verbal if _NEGATED_VERB.search(lemma) else ()),
        Inflected(lemma, "fin", {}),
        Inflected(root + "かった", "fin", _PAST),
        Inflected(lemma + "です", "fin", _POLITE),
        Inflected(root + "かったです", "fin", _POLITE | _PAST),
        Inflected(root + "かった", "ta", {}),
        Inflected(root + "くて", "te", {}),
        Inflected(root + "く", "stem", {}),
        Inflected(root + "く", "ku", {}),
        Inflected(root + "ければ", "ba", {}),
        Inflected(root + "かったら", "tara", {}),
        Inflected(root + "かったり", "tari", {}),
        Inflected(root, "root", {}),
        *_polite_negatives(root + "く"),
        *_polite_negatives(root + "くは"),
    ]


def _copula() -> list[Inflected]:
    return [
        Inflected("だ", "fin", {}),
        Inflected("な", "fin", {}),
        Inflected("の", "no", {}),
        Inflected("だった", "fin", _PAST),
        Inflected("です", "fin", _POLITE),
        Inflected("でした", "fin", _POLITE | _PAST),
        Inflected("で", "te", {}),
        Inflected("でございます", "fin", _POLITE),
        Inflected("だった", "ta", {}),
        Inflected("だったら", "tara", {}),
        Inflected("でしたら", "tara", _POLITE),
        Inflected("でして", "te", _POLITE),
        Inflected("でございました", "fin", _POLITE | _PAST),
        Inflected("に", "ku", {}),
        Inflected("なら", "tara", {}),
        Inflected("ならば", "tara", {}),
        Inflected("でなければ", "nakereba", {}),
        Inflected("でなければ", "ba", _NEGATIVE),
        *(cell for stem in ("では", "じゃ", "で") for cell in _polite_negatives(stem)),
        Inflected("ではございません", "fin", _POLITE | _NEGATIVE),
        *(
            cell
            for cell in _verb("である", _stems("である", "godan"))
            if "POL" not in cell.features
        ),
    ]
