"""Words that do not inflect, looked up over runs of tokens."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Entry, Vocabulary, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.likeness import is_verbal, likeness, next_member
from ontology_data.languages.japanese.morphology.tokenizer import LITERAL_TAG

LONGEST_TERM = 6
CONJUGATING = ("v", "adj", "cop")
FUNCTION_PARTS = ("助詞", "助動詞")
WRONG_PART = 3.0
TERM_BONUS = -1.0
# A noun that can stand in a clause with no particle: 昨日, 3時間.
ADVERBIAL = {"ADVERBIAL": "+"}

# A greeting may be a whole sentence.
_LONGEST_PHRASE = 14
# Compiled words and rare senses cost at least this much.
_WEAK = 1.0
_OUTRANKED = 1.5
_STEM_AS_NOUN = 1.0
_OTHER_SPELLING = 0.2
_RESPELLED = 0.8
_INTO_A_LABEL = 2.0
_CONTROLS = ("チェックボックス", "オプション", "ボタン", "アイコン")
# The parts of speech that a word of each category may end in, by Sudachi's names.
_ENDS_IN = {
    "n": ("名詞", "接尾辞", "代名詞", "接頭辞", "記号"),
    "pro": ("代名詞", "名詞", "接尾辞"),
    "na": ("形状詞", "名詞", "接尾辞"),
    "pre": ("連体詞", "接頭辞", "名詞"),
    "suffix": ("接尾辞", "名詞"),
    "adv": ("副詞", "接続詞", "名詞", "接頭辞"),
}
# Endings that follow a noun with no copula between, and so stand in for it.
_COPULA_ENDINGS = {
    "でしょう": {"LIKELY": "presumed"},
    "だろう": {"LIKELY": "presumed"},
    "かもしれません": {"LIKELY": "may"},
    "かもしれない": {"LIKELY": "may"},
    "に違いない": {"LIKELY": "must"},
    "に違いありません": {"LIKELY": "must"},
    "らしい": {"LIKELY": "seem"},
    "というわけではない": {"POL": "partial"},
    "というわけではありません": {"POL": "partial"},
    "とは限らない": {"POL": "partial"},
    "とは限りません": {"POL": "partial"},
    "と申します": {"COURTESY": "modest"},
    "とさせていただきます": {},
    "とさせて頂きます": {},
}
# The copula is left out before these, which then ask about a noun: 空かどうか.
_ASKING = {"かどうか": -2.0, "か否か": -2.0, "か": 2.5}
_ENDING_STARTS = {
    ending[:end] for ending in (*_COPULA_ENDINGS, *_ASKING) for end in range(len(ending))
}
_JAPANESE = re.compile(r"[ぁ-ヿ一-鿿]")
_HIRAGANA = re.compile("[ぁ-ゖ]+")
_FORMAL_NOUNS = ("為", "以上", "用")
_LOANWORD = re.compile(r"[ァ-ヶー]{4,20}")
_SAME_SOUND = (
    ("ッ", ""), ("ー", ""), ("ヂ", "ジ"), ("ヂ", "デ"), ("ティ", "チ"), ("ディ", "ジ"),
    ("ディ", "デ"), ("ヴァ", "バ"), ("ヴィ", "ビ"), ("ヴェ", "ベ"), ("ヴ", "ブ"), ("ェ", "エ"),
    ("ィ", "イ"), ("ォ", "オ"), ("イ", "ー"), ("ウ", "ー"), ("ヤ", "ア"),
)  # fmt: skip


def uninflected(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """The words that start at a token."""
    text = ""
    for end in range(start + 1, min(start + _LONGEST_PHRASE, len(tokens)) + 1):
        run = tokens[start:end]
        found = _entries(text, run[-1], vocabulary)
        costs = [term_cost(entry, len(run)) + _part_cost(entry, run) for entry in found]
        settled = any(
            (entry.cost < _WEAK and not _part_cost(entry, run)) for entry in found
        ) or _is_bound(tokens, start, end)
        counts = start and tokens[start - 1].kind == "number" and _has_counter(found)
        for entry, cost in zip(found, costs, strict=True):
            cost += WRONG_PART * bool(counts and not entry.grammatical)
            cost += _OUTRANKED * (settled and _is_weak(entry))
            cost += _OUTRANKED * (_is_weak(entry) and _has_other_job(found, run))
            cost += _OUTRANKED * (entry.category == "n" and _is_quality(tokens, end, found))
            word = Word(start, end, end - 1, entry.category, "", {ROOT: entry.root}, cost)
            yield from _forms(word, tokens)
        text += run[-1].text
        if text in _COPULA_ENDINGS:
            features = {ROOT: "だ", **_COPULA_ENDINGS[text]}
            yield Word(start, end, start, "cop", "fin", features, TERM_BONUS * (len(run) - 1))
        if text in _ASKING:
            features = {ROOT: "だ", **({"WHETHER": "+"} if len(run) > 1 else {})}
            yield Word(start, end, start, "cop", "asked", features, _ASKING[text])
        if not vocabulary.continues(text) and text not in _ENDING_STARTS:
            break
    yield from _split_pronoun(tokens, start, vocabulary)
    yield from _listed_verb(tokens, start, vocabulary)
    yield from _respelled(tokens, start, vocabulary)


def term_cost(entry: Entry, length: int) -> float:
    """Several tokens as one word are likely right, though less so for a compiled word."""
    bonus = TERM_BONUS * (length - 1)
    most = 1 if _is_weak(entry) else 2 if entry.grammatical else length
    return entry.cost + max(bonus, TERM_BONUS * most)


def _is_weak(entry: Entry) -> bool:
    return entry.cost >= _WEAK and not entry.grammatical


def _has_other_job(entries: Sequence[Entry], run: Sequence[Token]) -> bool:
    """Whether a text is first of all grammar: ため, or particles that spell a noun, as かに."""
    in_kana = all(_HIRAGANA.fullmatch(token.text) for token in run)
    if len(run) > 1:
        return in_kana and any(t.tag[0] in FUNCTION_PARTS or t.tag[0] == "接尾辞" for t in run)
    return run[0].normal in _FORMAL_NOUNS or (in_kana and any(e.grammatical for e in entries))


def _is_quality(tokens: Sequence[Token], end: int, entries: Sequence[Entry]) -> bool:
    """Whether a noun that is an adjective too stands as a predicate: 必要です, 必要となる."""
    if "形状詞" not in tokens[end - 1].tag[2] or not any(e.category == "na" for e in entries):
        return False
    following = "".join(token.text for token in tokens[end : end + 2])
    return following.startswith(("だ", "です", "でし", "な", "とな", "にな"))


def _has_counter(entries: Sequence[Entry]) -> bool:
    return any(entry.category == "counter" and not entry.cost for entry in entries)


def _is_bound(tokens: Sequence[Token], start: int, end: int) -> bool:
    return end == start + 1 and tokens[start].tag[0] in ("接尾辞", "接頭辞")


def _entries(before: str, last: Token, vocabulary: Vocabulary) -> list[Entry]:
    """The entries of a text as written, and of its other spellings where those add something."""
    found = [each for each in vocabulary(before + last.text) if each.category not in CONJUGATING]
    if last.tag[4] != "*" or last.kind != "word" or last.tag[0] == "助詞":
        return found
    for spelling in dict.fromkeys((before + last.normal, *_loanword_variants(before + last.text))):
        for entry in vocabulary(spelling):
            rivals = [each.cost for each in found if each.category == entry.category]
            adds = not rivals or entry.cost < _WEAK <= min(rivals)
            if adds and not entry.grammatical and entry.category not in CONJUGATING:
                found.append(entry._replace(cost=entry.cost + _OTHER_SPELLING))
    return found


def _loanword_variants(text: str) -> list[str]:
    if not re.fullmatch(r"[ァ-ヶー・]{3,}", text):
        return []
    text = text.replace("・", "")
    return [text, text[:-1] if text.endswith("ー") else text + "ー"]


def _listed_verb(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """A verb without its する, where one ending serves a whole list: 追加と削除をする."""
    if not is_verbal(tokens[start]) or start + 1 == len(tokens):
        return
    following = next_member(tokens, start)
    is_first = tokens[start + 1].text in ("と", "か") and following and is_verbal(tokens[following])
    is_last = tokens[start + 1].lemma == "する" and any(
        is_verbal(tokens[n]) and next_member(tokens, n) == start for n in range(start)
    )
    for entry in vocabulary(tokens[start].text + "する") if is_first or is_last else ():
        yield Word(start, start + 1, start, "v", "bare", {ROOT: entry.root}, 2 * entry.cost)


def _respelled(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """A loanword that is known only in a spelling close by: インデクス for インデックス."""
    token = tokens[start]
    if _LOANWORD.fullmatch(token.text) and not _entries("", token, vocabulary):
        found = (entry for text in _respellings(token.text) for entry in vocabulary(text))
        for entry in found:
            if entry.category in ("n", "na"):
                cost = entry.cost + _RESPELLED
                yield Word(start, start + 1, start, entry.category, "", {ROOT: entry.root}, cost)


def _respellings(text: str) -> Iterator[str]:
    """Other ways to spell a loanword, with one sound written differently."""
    for place in range(1, len(text) + 1):
        yield from (text[:place] + mark + text[place:] for mark in "ッー")
    for old, new in (*_SAME_SOUND, *((new, old) for old, new in _SAME_SOUND if new)):
        yield from (text[: m.start()] + new + text[m.end() :] for m in re.finditer(old, text))


def _part_cost(entry: Entry, run: Sequence[Token]) -> float:
    """How badly a word suits the parts of speech that Sudachi gave its tokens."""
    first, last = run[0].tag[0], run[-1].tag[0]
    if entry.grammatical:
        return WRONG_PART if entry.tags and len(run) == 1 and last not in entry.tags else 0.0
    if first in FUNCTION_PARTS and entry.category != "greeting":
        return 0.0 if entry.category == "pro" and len(run) == 1 else 2 * WRONG_PART
    # The dictionary lists many phrases that the grammar reads better: 1つ, 今日は.
    is_phrase = run[0].kind == "number" or any(token.tag[0] == "助詞" for token in run)
    if is_phrase and _is_weak(entry) and len(run) > 1:
        return _OUTRANKED
    if entry.category == "n" and last == "動詞" and run[-1].tag[5] == "連用形-一般":
        return _STEM_AS_NOUN
    fixed = len(run) > 1 and entry.category not in ("n", "na")
    return 0.0 if fixed or last in _ENDS_IN.get(entry.category, (last,)) else WRONG_PART


def _forms(word: Word, tokens: Sequence[Token]) -> Iterator[Word]:
    """A word, with what its tags and its surroundings tell the grammar about it."""
    token, previous = tokens[word.head], tokens[word.first - 1] if word.first else None
    if word.category == "pro" and tokens[word.first].tag[0] == "助詞":
        # The pronoun の needs a phrase before it, and a particle or the copula after it.
        if any(each.tag[0] in FUNCTION_PARTS for each in tokens[word.last : word.last + 1]):
            yield word._replace(form="owned")
        return
    if word.category == "label" and any(each.text == "の" for each in tokens[word.last :][:1]):
        return
    if word.category in ("n", "pro", "na") and _may_be_adverbial(word, tokens):
        word = word._replace(features={**word.features, **ADVERBIAL})
    if word.category == "n" and (like := likeness(tokens, word.head)):
        word = word._replace(features={**word.features, **like})
    if word.category == "adv" and previous is None and token.tag[0] == "接続詞":
        yield word._replace(form="linking")
        word = word._replace(cost=word.cost + WRONG_PART)
    elif word.category == "adv" and previous is None and _is_before_comma(word, tokens):
        yield word._replace(form="leading")
    elif word.category == "na" and token.tag[0] == "名詞" and "形状詞" not in token.tag[2]:
        yield word._replace(form="nominal")
    elif previous and token.kind != "literal" and _ends_label(previous, tokens[word.first]):
        yield word._replace(form="spaced")
    if word.last < len(tokens) and _ends_label(token, tokens[word.last]):
        yield word._replace(form="naming")
        if word.features[ROOT] in _CONTROLS and _starts_label(tokens, word.last, _LONGEST_PHRASE):
            word = word._replace(cost=word.cost + _INTO_A_LABEL)
    elif token.text == "の" and _starts_label(tokens, word.last, LONGEST_TERM):
        yield word._replace(form="opening")
        word = word._replace(cost=word.cost + _INTO_A_LABEL)
    yield word


def _is_before_comma(word: Word, tokens: Sequence[Token]) -> bool:
    return any(token.text in ("、", ",") for token in tokens[word.last : word.last + 1])


def _may_be_adverbial(word: Word, tokens: Sequence[Token]) -> bool:
    """A unit with no number before it starts a compound where it can: ページスタイル."""
    use = tokens[word.head].tag[2]
    if not use.startswith("助数詞"):
        return use.startswith("副詞")
    is_counted = any(each.tag[1] == "数詞" for each in tokens[max(word.first - 1, 0) : word.last])
    following = tokens[word.last : word.last + 1]
    return is_counted or not any(each.tag[:3] == LITERAL_TAG[:3] for each in following)


def _ends_label(token: Token, following: Token) -> bool:
    """Japanese has no spaces, so one between two words marks the end of a label."""
    is_japanese = _JAPANESE.match(token.text[-1]) is not None
    return token.end < following.start and is_japanese and token.tag[0] != "助詞"


def _starts_label(tokens: Sequence[Token], position: int, reach: int) -> bool:
    """Whether a space comes before a token, and soon another that ends a label."""
    if position == len(tokens) or tokens[position - 1].end == tokens[position].start:
        return False
    pairs = pairwise(tokens[position : position + reach])
    spaced = next((pair for pair in pairs if pair[0].end < pair[1].start), None)
    is_content = tokens[position].kind == "word" and tokens[position].tag[0] != "助詞"
    return is_content and spaced is not None and _ends_label(*spaced)


def _split_pronoun(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """The first part of a pronoun that a particle cuts in two: 誰 in 誰にも."""
    for entry in vocabulary(tokens[start].text + "も") if tokens[start].tag[0] == "代名詞" else ():
        if entry.category == "pro" and not _is_weak(entry):
            yield Word(start, start + 1, start, "pro", "split", {ROOT: entry.root}, 2 * TERM_BONUS)
