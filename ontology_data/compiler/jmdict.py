"""Reads JMdict senses from the jamdict database, each with its spellings ranked."""

import math
import re
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from .store import open_read_only

HIRAGANA = re.compile("[ぁ-ゖー]+")
KATAKANA = re.compile("[ァ-ヺー・]+")
_WRITABLE = re.compile("[ぁ-ゖァ-ヺー一-鿿々A-Za-z0-9]+")
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}

# The database spells tags out. The first fragment found in a tag gives its short form.
_POS = {
    "archaic": "",
    "precursor": "",
    "used as a": "affix",
    "noun (common)": "n",
    "aux. verb suru": "vs",
    "expressions": "exp",
    "genitive": "no",
    "keiyodoshi": "na",
    "intransitive": "vi",
    "transitive": "vt",
    "keiyoushi": "i",
    "fukushi": "adv",
    "'to' particle": "adv-to",
    "prenominally": "no",
    "'taru'": "taru",
    "rentaishi": "pre",
    "interjection": "int",
    "conjunction": "conj",
    "particle": "grammar",
    "auxiliary": "grammar",
    "pronoun": "grammar",
    "numeric": "grammar",
    "dan verb": "v",
    "uru verb": "v",
}
#: How much less a sense with this usage is expected in a text, and wanted in a translation.
_USAGE = {
    "archaism": (3.0, 5.0),
    "obsolete": (3.0, 5.0),
    "obscure": (2.0, 3.0),
    "rare": (2.0, 3.0),
    "dated": (1.0, 2.5),
    "historical": (0.5, 1.5),
    "slang": (1.0, 3.5),
    "vulgar": (1.0, 5.0),
    "derogatory": (0.5, 4.0),
    "sensitive": (0.0, 3.0),
    "colloquialism": (0.3, 2.0),
    "honorific": (0.0, 2.0),
    "humble": (0.0, 2.5),
    "polite": (0.0, 1.0),
    "familiar": (0.0, 2.0),
    "children": (0.5, 3.0),
    "jocular": (0.5, 3.0),
    "male term": (0.0, 2.0),
    "literary": (0.3, 1.5),
    "poetical": (0.5, 2.5),
    "abbreviation": (0.2, 0.8),
    "yojijukugo": (0.0, 0.5),
    "mimetic": (0.0, 0.7),
    "idiomatic": (0.0, 1.0),
    "dialect": (1.5, 4.0),
}
_UNLISTED_RANK = 90_000
_LIST_RANKS = {"ichi1": 7000, "spec1": 8000, "gai1": 11_000, "spec2": 22_000}
_LIST_RANKS |= {"gai2": 25_000, "ichi2": 25_000}
COMMON = math.log(30_000)


class Spelling(NamedTuple):
    text: str
    rarity: float  # the log of an estimated frequency rank


@dataclass(eq=False, slots=True)
class Sense:
    entry: int
    number: int
    spellings: list[Spelling]  # the one to write comes first
    pos: list[str]
    glosses: list[str]
    fields: list[str]
    read_penalty: float
    say_penalty: float
    compounds: int

    @property
    def word(self) -> str:
        return self.spellings[0].text

    @property
    def rarity(self) -> float:
        return self.spellings[0].rarity

    @property
    def common(self) -> bool:
        return self.rarity < COMMON

    @property
    def computing(self) -> bool:
        return "computing" in self.fields


class _Form(NamedTuple):
    text: str
    rank: float
    irregular: bool
    standalone: bool = False  # kana that is no reading of the entry's kanji


def read_senses(path: Path) -> list[Sense]:
    with closing(open_read_only(path)) as db:
        return list(_senses(db))


def grouped(db: sqlite3.Connection, query: str) -> dict[int, list[str]]:
    groups: dict[int, list[str]] = defaultdict(list)
    for key, text in db.execute(f"{query} ORDER BY rowid"):
        groups[key].append(text)
    return groups


def _senses(db: sqlite3.Connection) -> Iterator[Sense]:
    kanji = _forms(db, "SELECT ID, idseq, text, 0 FROM Kanji", "KJP", "KJI")
    kana = _forms(db, "SELECT ID, idseq, text, nokanji FROM Kana", "KNP", "KNI")
    compounds = _count_compounds(kanji, kana)
    pos, misc, fields, dialects, only_kanji, only_kana, glosses = (
        grouped(db, f"SELECT sid, text FROM {table}")
        for table in ("pos", "misc", "field", "dialect", "stagk", "stagr", "SenseGloss")
    )
    short = {
        tag: next((short for fragment, short in _POS.items() if fragment in tag), "")
        for (tag,) in db.execute("SELECT DISTINCT text FROM pos")
    }
    numbers: Counter[int] = Counter()
    for key, entry in db.execute("SELECT ID, idseq FROM Sense ORDER BY ID"):
        numbers[entry] += 1
        usage = " ".join(misc.get(key, ())) + (" dialect" if key in dialects else "")
        if "proverb" in usage or "quotation" in usage:
            continue
        spellings = _spellings(
            _restricted(kanji.get(entry, []), only_kanji.get(key)),
            _restricted(kana[entry], only_kana.get(key)),
            usually_kana="kana alone" in usage,
        )
        penalties = [costs for tag, costs in _USAGE.items() if tag in usage] if usage else []
        if spellings and key in glosses:
            yield Sense(
                entry,
                numbers[entry],
                spellings,
                [short[tag] for tag in pos.get(key, ())],
                glosses[key],
                fields.get(key, []),
                max((read for read, _ in penalties), default=0.0),
                max((say for _, say in penalties), default=0.0),
                compounds[spellings[0].text],
            )


def _forms(db: sqlite3.Connection, query: str, lists: str, notes: str) -> dict[int, list[_Form]]:
    priorities = grouped(db, f"SELECT kid, text FROM {lists}")
    remarks = grouped(db, f"SELECT kid, text FROM {notes}")
    forms: dict[int, list[_Form]] = defaultdict(list)
    for key, entry, text, standalone in db.execute(f"{query} ORDER BY ID"):
        text = text.translate(_HALF_WIDTH)
        if _WRITABLE.fullmatch(text) and not text.isascii():
            irregular = any("irregular" in r or "out-dated" in r for r in remarks.get(key, ()))
            rank = _rank(priorities[key]) if key in priorities else _UNLISTED_RANK
            forms[entry].append(_Form(text, rank, irregular, bool(standalone)))
    return forms


def _rank(priorities: list[str]) -> float:
    newspaper = [500 * int(tag[2:]) for tag in priorities if tag.startswith("nf")]
    listed = [_LIST_RANKS[tag] for tag in priorities if tag in _LIST_RANKS]
    rank = min(newspaper + listed, default=25_000)
    # Newspapers favour political vocabulary; the ichi1 list is of words in general use.
    return (rank + 2000) * (0.35 if "ichi1" in priorities else 1.0)


def _count_compounds(*tables: dict[int, list[_Form]]) -> Counter[str]:
    """How many entries start or end with each string. It parts the words that the lists tie."""
    words = {forms[0].text for table in tables for forms in table.values()}
    return Counter(
        part
        for word in words
        if not HIRAGANA.fullmatch(word)
        for cut in range(1, len(word))
        for part in (word[:cut], word[cut:])
        # Anything shorter turns up inside unrelated words.
        if len(part) >= (2 if part >= "一" else 3)
    )


def _restricted(forms: list[_Form], allowed: list[str] | None) -> list[_Form]:
    return [form for form in forms if form.text in allowed] if allowed else forms


def _spellings(kanji: list[_Form], kana: list[_Form], *, usually_kana: bool) -> list[Spelling]:
    if not kana:
        return []
    # Where only the reading is listed as frequent, the kanji are not what people write.
    if kanji and kana[0].rank < 30_000 < min(form.rank for form in kanji):
        usually_kana = usually_kana or len(kana[0].text) > 3
    if usually_kana or not kanji:
        # Plants and animals list a katakana form, which reads better than a run of hiragana.
        forms = sorted(kana, key=lambda f: (f.irregular, f.rank > 30_000, not f.standalone))
        forms += kanji
    else:
        forms = sorted(kanji, key=lambda form: form.irregular)
        forms += [form for form in kana if KATAKANA.fullmatch(form.text) and form.standalone]
    best = math.log(forms[0].rank)
    spellings = [Spelling(forms[0].text, best)]
    for form in forms[1:]:
        rarity = max(math.log(form.rank), best) + 0.5 + form.irregular
        if not HIRAGANA.fullmatch(form.text) or rarity < COMMON:
            spellings.append(Spelling(form.text, rarity))
    if kanji and not usually_kana and best < math.log(8000) and len(kana[0].text) > 2:
        spellings.append(Spelling(kana[0].text, best + 3.5))
    # A short run of hiragana is far more often particles and endings than a rare word.
    return [
        spelling
        for spelling in spellings
        if not (HIRAGANA.fullmatch(spelling.text) or KATAKANA.fullmatch(spelling.text))
        or len(spelling.text) > (3 if spelling.text < "ァ" and best > COMMON else 1)
    ]
