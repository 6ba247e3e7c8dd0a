"""Patterns for text that is the same in every language: code, paths, placeholders, numbers.

They are meant for text that has been through `fold`. Every repeat is bounded, or can start only
at the beginning of a run, so that scanning stays linear in the length of the text.
"""

from ontology_data.languages.symbols import EMOJI, EMOTICON

# One character for one, so that offsets into the folded text are offsets into the source.
_FOLDED = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)} | str.maketrans(
    "\u2018\u2019\u02bc\u201c\u201d\u2010\u2011\u2212\u3000\u00a0", "'''\"\"---  "
)

LATIN = r"A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u1e00-\u1eff"
INVISIBLE = r"\s\x00-\x1f\x7f\u00ad\u200b-\u200f\u2060\ufe0e\ufe0f\ufeff"
START = rf"(?<![{LATIN}0-9_])"
END = rf"(?![{LATIN}0-9_])"
NUMBER = r"(?:\d{1,2}(?::\d\d){1,2}(?!\d)|(?:\d{1,3}(?:,\d{3}){1,9}(?!\d)|\d+)(?:\.\d+)?)"

_CHARACTER = rf"[{LATIN}0-9_]"
_PART = rf"{_CHARACTER}{{1,80}}{END}"
_NAME = rf"[A-Za-z_]{_CHARACTER}{{0,80}}{END}"
_TAIL = rf"(?:(?:[-.]|::){_PART}){{0,20}}"
_ARGUMENTS = r"(?:\((?:[ -'*-~]|\([ -'*-~]{0,80}\)){0,120}\))"
_STEP = rf"[{LATIN}0-9_.*~$%+@=-]"
_STEPS = rf"[{LATIN}0-9_.*~$%+@=/\\-]{{0,300}}[{LATIN}0-9_*/\\]"
_ADDRESS = r"[!#-&*-;=?-Z\\^_a-z|~]"
_CELL = r"\$?[A-Z]{1,3}\$?[0-9]{1,7}"
_MODIFIER = r"(?i:ctrl|control|alt|shift|cmd|command|option|meta|super|win|fn)"
# Of the scripts from Greek to Georgian, and of Korean. Several words of them are one quotation.
_OTHER_LETTER = r"[\u0370-\u10ff\u1f00-\u1fff\uac00-\ud7a3]"
_RAISED = r"[⁰¹²³⁴-⁾ⁿ₀-₎]"
# A word of an alphabet that no language here is written in, from Greek to Georgian, and Hangul.
_FOREIGN_WORD = r"[\u0370-\u10ff\uac00-\ud7a3]{1,60}"
# What sets a colour on a terminal.
ESCAPE_CODE = r"\x1b\[[0-9;]{0,30}[A-Za-z]"

_MARKED = (
    r"[\ue000-\uf8ff]",
    r"(?::[A-Za-z]{2,20}){1,2}:`[^`\n]{1,500}`",
    r"```[^\n]{1,500}?```|``[^\n]{1,500}?``|`[^`\n]{1,500}`",
    rf"{START}(?:\*\*[\w.-]{{1,80}}\*\*|\*[\w.-]{{1,80}}\*){END}",
    r"<\?>|</?[A-Za-z][^<>\n\ue000-\uf8ff]{0,300}(?<! )>|<!--[^\n]{0,300}?-->",
    rf"&(?:[a-z]{{2,8}}|#[0-9]{{1,7}}|#x[0-9A-Fa-f]{{1,6}});|\\[A-Za-z0-9]{END}",
    r"[\U0001f1e6-\U0001f1ff]{2}|[0-9#*]\ufe0f?\u20e3",
    rf"(?<!{_OTHER_LETTER}){_OTHER_LETTER}{{1,80}}(?:,? {_OTHER_LETTER}{{1,80}}){{1,40}}",
    rf"{ESCAPE_CODE}|{_FOREIGN_WORD}(?:,?[ '-]{_FOREIGN_WORD}){{1,40}}",
    # Normalized, 10⁶ would be 106, and 1½ would be 11/2.
    rf"{START}(?:(?:[0-9][0-9.,]{{0,20}}|[A-Za-z]{{1,2}}){_RAISED}{{1,9}}){{1,9}}(?:[A-Z][a-z]?){{0,9}}"
    rf"|{START}[0-9]{{1,9}}[¼-¾⅐-⅞]",
    EMOJI,
    EMOTICON,
    "[①-⑳]",
)
_PLACEHOLDERS = (
    r"\[X[0-9]{1,5}X\]",
    r"%[A-Z][A-Z0-9_]{2,40}%?",
    rf"(?<![0-9])%(?:\({_NAME}\)|[0-9]{{1,2}}\$)?[-+#]?[0-9*]{{0,3}}(?:\.[0-9*]{{1,3}})?"
    r"[hlz]{0,2}[A-Za-z@]",
    r"(?<![0-9])%[0-9]{1,2}(?![0-9])",
    r"\[X[0-9]{1,6}X\]",  # what Weblate puts in place of markup
    r"\{\{[ -z|]{1,80}\}\}|\$?\{(?:[!-z][ -z]{0,80})?\}|\$[(\[][A-Za-z_][ -'*-Z^-z]{0,80}[)\]]",
)
_PLACES = (
    rf"(?:[A-Za-z][A-Za-z0-9+]{{1,15}}://|www\.|mailto:)"
    rf"(?:{_ADDRESS}|\({_ADDRESS}{{0,80}}\)){{1,2000}}(?<![.,;:!?*])",
    rf"[A-Za-z0-9_][A-Za-z0-9_.+-]{{0,63}}@{_PART}{_TAIL}",
    rf"[A-Za-z]:(?:\\|/(?!/))(?:{_STEPS})?|\\\\{_STEPS}",
    rf"(?<![/)\]`*>])(?:~|\.\.?|\${_NAME})?/(?=[A-Za-z_.]){_STEPS}",
    # A relative path needs more than a slash to tell it from a pair of alternatives.
    rf"{_STEP}{{1,80}}(?:/{_STEP}{{1,80}}){{0,20}}/{_STEP}{{2,80}}\.[a-z][a-z0-9]{{0,7}}{END}",
    rf"{_NAME}(?:/{_PART}){{0,20}}/(?=[ ,]|\.?$)|{_NAME}\\{_STEPS}",
    rf"(?<![.)\]`])\*?\.(?:[a-z][a-z0-9_]{{0,40}}|[A-Z]{{2,5}}){END}{_TAIL}",
)
_IDENTIFIERS = (
    rf"{_MODIFIER}(?:[-+]{_MODIFIER}){{0,3}}(?:\+(?:{_PART}|[!-/:-@\[-^])|-[A-Z][0-9]{{0,2}}{END})",
    rf"(?<![-)\]`*'\"])--?[A-Za-z]{_CHARACTER}{{0,80}}{_TAIL}(?:=(?:{_STEPS}))?",
    rf"{_CELL}(?::{_CELL})?{END}(?![-.(:]{_CHARACTER}|\()|[$@]{_NAME}{_TAIL}",
    rf"#[0-9A-Fa-f]{{6}}{END}|U\+[0-9A-F]{{4,6}}|[A-Za-z]\+\+|[A-Z]#",
    rf"[A-Z]{{1,8}}(?:[/&][A-Z]{{1,8}}){{1,5}}{END}",
    rf"{_NAME}{_TAIL}(?!\(e?s\)){_ARGUMENTS}",
    # A file name that starts with a digit, and scientific notation.
    rf"[0-9]{_CHARACTER}{{0,80}}{END}(?:[-.]{_PART}){{0,20}}"
    rf"\.(?:[a-z][a-z0-9]{{1,7}}|[ch]|7z){END}",
    rf"[0-9]{{1,9}}(?:\.[0-9]{{1,20}})?[eE][-+]?[0-9]{{1,3}}{END}",
    rf"[0-9]{{1,9}}(?:\.[0-9]{{1,9}})\.(?:[0-9]{_CHARACTER}{{0,20}}|x){END}{_TAIL}",
    r"(?:[0-9]{1,4}(?:-[0-9]{1,4}){2,4}|[0-9]{1,4}(?:/[0-9]{1,4}){2})(?![0-9])",
    rf"(?:0x[0-9A-Fa-f]{{1,32}}|[23]D|[0-9]{{1,20}}[A-Za-z]{{1,20}}[0-9]{_CHARACTER}{{0,80}}){END}",
    # A name that no language spells so: with an underscore, a digit, an inner capital or a dot.
    rf"(?=[{LATIN}-]{{0,80}}(?:_|[A-Za-z][0-9]|[a-z][A-Z]|[A-Z]{{3}}[a-z]{{2}}|[A-Z]-[0-9]"
    rf"|[A-Za-z](?:\.|::)[A-Za-z0-9_]))(?!-)[{LATIN}_]{_CHARACTER}{{0,200}}{_TAIL}",
)
PLACEHOLDER = "|".join((_MARKED[0], *_PLACEHOLDERS))
LITERAL = "(?:{}|{}(?:{}))".format(
    "|".join(_MARKED + _PLACEHOLDERS), START, "|".join(_PLACES + _IDENTIFIERS)
)


def fold(text: str) -> str:
    """Give full-width forms and curly quotes their ASCII shape, keeping the length."""
    return text.translate(_FOLDED)


def literal_text(source: str) -> str:
    """The text of a literal: its exact source, unless it was typed in full-width forms."""
    return fold(source) if "\uff01" <= source[0] <= "\uff5e" else source
