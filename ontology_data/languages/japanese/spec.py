"""Japanese."""

import re
from pathlib import Path

from ontology_data.languages.japanese.morphology.chinese import is_chinese
from ontology_data.languages.japanese.morphology.stems import JapaneseStems
from ontology_data.languages.japanese.morphology.terms import JapaneseTerms
from ontology_data.languages.japanese.morphology.usage import JapaneseUsage
from ontology_data.languages.japanese.morphology.words import JapaneseMorphology, citation
from ontology_data.languages.spec import SourceSpec

SPEC = SourceSpec(
    code="ja",
    folder=Path(__file__).resolve().parent,
    keyword="jmap",
    script=re.compile(r"[ぁ-ヿ一-鿿ｦ-ﾟ]"),
    # Japanese text is often mostly Latin by the letter, for its names and code.
    letter_weight=8.0,
    prose=re.compile("[ぁ-ゖ。、]"),
    sentence_end=re.compile(r"(?:(?<=[。！？｡])|(?<=[ぁ-ん][.．!?]))(?![」』）)。！？.])\s*"),
    separator="",
    negation=re.compile(
        r"(?<!かもしれ)(?<!ければなり)(?<!ければなら)(?<!ればいけ)(?<!違いあり)(?<!すみ)(?<![少危汚])(?<!違い)"
        r"(?<!てたまら)(?<!てたまり)(?<!にすぎ)(?<!に過ぎ)"
        r"(?:ません|ない(?!と[いな])|なかっ|なく[、て]|なけれ(?!ば[ない]))|(?<![ま必])ず[に、]"
    ),
    implied_negation=re.compile(
        r"[不非無未否]|な[しくいか]|ません|以外|[るうくすつむぶぐ]な|まい|だめ|駄目|いいえ|ず|代わり"
    ),
    morphology=JapaneseMorphology(),
    citation=citation,
    pro_drop=True,
    is_neighbour=is_chinese,
    usage=JapaneseUsage(),
    stems=JapaneseStems(),
    styles={"polite": {"STYLE": "polite"}, "plain": {"STYLE": "plain"}},
    style_marks={
        "polite": re.compile("ま(?:す|せん|した|しょう)|で(?:す|した|しょう)|ください|下さい"),
        "plain": re.compile("[ぁ-ん][。？！?!]"),
    },
    plural_forms=(1, "0"),
    terms=JapaneseTerms(),
)
