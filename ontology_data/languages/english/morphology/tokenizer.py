"""English text to tokens, as in the EWT treebank, except that hyphenated words stay whole."""

import re
import unicodedata
from collections.abc import Iterator

from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology.retokenizing import retokenized
from ontology_data.languages.literals import (
    END,
    INVISIBLE,
    LATIN,
    LITERAL,
    NUMBER,
    START,
    fold,
    literal_text,
)
from ontology_data.languages.symbols import UNIT, range_of

NEWS_ABBREVIATIONS = (
    "Gov|Sen|Rep|Rev|Gen|Lt|Col|Sgt|Capt|Maj|Messrs|Bros|Ave|Blvd"
    "|Jan|Feb|Aug|Sep|Sept|Oct|Nov|Dec|Calif|Fla|Conn"
)
# How a treebank spells quotation marks and brackets.
_ESCAPES = {"``": '"', "''": '"', "`": "'", "-lrb-": "(", "-rrb-": ")", "-lsb-": "[", "-rsb-": "]"}
_ESCAPE = r"(?<!\S)(?:``(?= [^`]*(?:''|$|`` ))|''|`(?= [^`]*(?: '|$))|(?i:-[lr][rs]b-))(?!\S)"
_TOKENIZED = re.compile(r"\w [.?!](?: '')?$")
_ABBREVIATION = (
    r"(?:(?i:e\.g|i\.e|[ap]\.m)\.?|(?:[A-Z]\.){2,5}|Ph\.D\.?|No\.(?= ?\d)"
    rf"|(?:Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Ltd|Corp|Co|Fig|etc|vs|cf|approx|resp|{NEWS_ABBREVIATIONS})\.)"
    rf"{END}(?!\.[{LATIN}])"
)
_LETTER = rf"[{LATIN}\u0300-\u036f\u00ad\ufb00-\ufb06]"
_CLITIC = rf"(?i:n't|'(?:s|m|d|re|ve|ll)){END}"
_OTHER_SCRIPT = rf"(?:[^\W\d_{LATIN}\ufb00-\ufb06]|[\u3099\u309a\u30fb\uff65])"
_VULGAR = "¼½¾⅓⅔⅛⅜⅝⅞"
# A sign or a unit may stand at both ends of a range: $5-$10, 5%-10%.
_RANGE = (
    rf"(?<![-–\w.:/])(?P<low>{NUMBER})(?P<sign>%|(?: ?(?:{UNIT.pattern})))?(?:[-–~]| – )[$€£¥]?"
    rf"(?P<high>{NUMBER})(?![-–/]?\w{{0,80}}[\d_]|[-.:]\w)(?(sign)(?=(?P=sign)))"
)
# Digits and letters that are no amount, hour or ordinal: 7z, 2FA, 1080p. A ratio too: 16:9.
_CODE = (
    rf"{START}\d{{1,9}}(?!(?:{UNIT.pattern}|st|nd|rd|th|x|[ap]\.?m|[AP]\.?M){END})"
    rf"(?:[a-z]{{1,2}}|[A-Z]{{1,4}}){END}|(?<![\d:])\d{{1,4}}:\d{{1,4}}(?<!:\d\d)(?![\d:])"
)
_TOKEN = re.compile(
    rf"(?P<escape>{_ESCAPE})"
    rf"|(?P<abbreviation>{START}{_ABBREVIATION})"
    rf"|(?P<clitic>(?<=[^\s(\[\"]){_CLITIC}|(?<=[\w.] ){_CLITIC}(?= ))"
    rf"|(?P<unit>(?:(?<=\d)|(?<=\d ))(?:{UNIT.pattern}){END}(?![-.']\w))"
    rf"|(?P<fraction>(?<![\d.,])(?:\d{{1,2}} [1-7]/(?:[2348]|16)(?![\d/])"
    rf"|(?:\d{{1,3}} )?[{_VULGAR}]))"
    rf"|(?P<range>{_RANGE})"
    rf"|(?P<literal>{LITERAL}|{_CODE}|{_OTHER_SCRIPT}+)"
    rf"|(?P<word>(?:{NUMBER}-)?(?!\u00ad){_LETTER}+(?:-(?:{_LETTER}+|\d+)|'{_LETTER}+)*"
    r"(?P<plural>\(e?s\))?)"
    rf"|(?P<number>\d+(?:st|nd|rd|th|s){END}|\d{{1,3}}/\d{{1,3}}(?!\d)"
    rf"|(?:(?<![^\s(\[=])[-.±](?=\d))?{NUMBER})"
    rf"|(?P<punctuation>\.{{2,}}|-{{2,}}|[-=]>|[<>=!]=|<>|[^{INVISIBLE}])"
)
# A number with its unit, before a noun: "a 90-degree bend".
_MEASURE = re.compile(
    rf"({NUMBER})-(degree|inch|pin|volt|second|minute|hour|day|week|month|year|digit|character|page)"
)
_LAST_CLITIC = re.compile(rf"(?<=.)(?:{_CLITIC}|(?i:(?<=^can)not))$")
_LONGEST_CLITIC = 3


def tokenize(text: str) -> list[Token]:
    """Split one sentence. Offsets point into `text` as given.

    >>> [token.text for token in tokenize("Don't right-click config.yaml.")]
    ['Do', "n't", 'right-click', 'config.yaml', '.']
    """
    tokens: list[Token] = []
    for match in _TOKEN.finditer(fold(text)):
        start, end = match.span()
        if match["escape"]:
            tokens.append(Token(_ESCAPES[match[0].lower()], start, end, "punctuation"))
        elif match["unit"]:
            tokens.append(Token(match[0], start, end, "literal"))
        elif match["fraction"]:
            tokens.append(Token(_fraction(match[0]), start, end, "number"))
        elif match["range"]:
            figures = range_of(match["low"], match["high"])
            tokens.append(
                Token(figures or match[0], start, end, "number" if figures else "literal")
            )
        elif match["literal"]:
            tokens.append(Token(literal_text(text[start:end]), start, end, "literal"))
        elif match["number"]:
            tokens.append(Token(_normalize(match[0]), start, end, "number"))
        elif match["punctuation"]:
            tokens.append(Token(_normalize(match[0]), start, end, "punctuation"))
        elif match["plural"]:
            # "file(s)" is one noun phrase, and the plural covers both of its readings.
            tokens.append(Token(_normalize(re.sub("[()]", "", match[0])), start, end))
        elif measure := _MEASURE.fullmatch(match[0]):
            tokens.append(Token(measure[1], start, start + measure.end(1), "number"))
            tokens.append(Token(measure[2], start + measure.start(2), end))
        else:
            tokens.extend(reversed(list(_pieces_from_the_end(match[0], start))))
    return retokenized(_rejoined(tokens) if _TOKENIZED.search(text) else tokens)


def _fraction(text: str) -> str:
    """A fraction in plain digits: 1½ as "1 1/2"."""
    if text[-1] not in _VULGAR:
        return text
    return f"{text[:-1].strip()} {unicodedata.normalize('NFKC', text[-1])}".strip().replace(
        "⁄", "/"
    )


def _rejoined(tokens: list[Token]) -> list[Token]:
    """Close up the hyphens that another tokenizer has spaced, as in "third - quarter"."""
    joined: list[Token] = []
    for token in tokens:
        hyphen = len(joined) > 1 and joined[-1].text == "-" and joined[-2].text[-1].isalnum()
        if hyphen and token.text.islower() and token.text not in ("a", "an", "the"):
            first = joined[-2]
            joined[-2:] = [Token(f"{first.text}-{token.text}", first.start, token.end)]
        else:
            joined.append(token)
    return joined


def _pieces_from_the_end(word: str, start: int) -> Iterator[Token]:
    end = len(word)
    while clitic := _LAST_CLITIC.search(word, max(end - _LONGEST_CLITIC, 0), end):
        yield Token(clitic[0], start + clitic.start(), start + end)
        end = clitic.start()
    yield Token(_normalize(word[:end]), start, start + end)


def _normalize(text: str) -> str:
    if text.isascii() or unicodedata.category(text[0]) in ("No", "Sk", "So"):
        return text  # NFKC would turn a superscript into a digit, and a lone accent into a space
    return unicodedata.normalize("NFKC", text.replace("\u00ad", "")).strip() or text
