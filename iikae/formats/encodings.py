"""Tell the encoding of bytes, or say why it cannot be told."""

from __future__ import annotations

import codecs
import re

from nlcs.errors import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = {
    b"%PDF-": "a PDF file",
    b"PK\x03\x04": "a ZIP or Office file",
    b"\xd0\xcf\x11\xe0": "an old Office file",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"\x1f\x8b": "a gzip file",
    b"\xde\x12\x04\x95": "a compiled gettext catalog",
}
# What Windows calls Shift_JIS and Latin-1 are these supersets.
_SUPERSETS = {"shift_jis": "cp932", "iso8859-1": "cp1252", "utf-8-sig": "utf-8"}
_ALIASES = {"windows-31j": "cp932", "x-sjis": "cp932", "x-euc-jp": "euc_jp"}
_CONTROL = re.compile(r"[\x01-\x06\x0e-\x19\x1c-\x1f]")
_SAMPLE = 200_000
_MOST_ODD = 0.3

# These patterns are slow to compile, and UTF-8 never needs them, so they stay as text.
_WIDE = r"\u3000-\u30ff\u4e00-\u9fff\uff01-\uff9f"
_SIGNS = r"\u00a0-\u00ff\u0391-\u03c9\u2010-\u266f"
# The traces that text leaves when it is decoded in the wrong one of these encodings.
_ODD_JAPANESE = (
    rf"[^\x00-\x7f{_WIDE}{_SIGNS}\uffe0-\uffe5]"
    rf"|(?<=[A-Za-z])[\u4e00-\u9fff](?![{_WIDE}])|(?<![{_WIDE}])[\u4e00-\u9fff](?=[a-z])"
    rf"|(?<![{_WIDE}])[\uff61-\uff9f](?![{_WIDE}])|(?<![\uff66-\uff9f])[\uff67-\uff70\uff9e\uff9f]"
    r"|[\uff61-\uff65](?=[\uff61-\uff9f])|(?<![\uff73\uff76-\uff84\uff8a-\uff8e])[\uff9e\uff9f]"
)
_ODD_WESTERN = (
    r"[ƒ‚†‡ˆ‰‹›˜¤¦¨¬¯¸ŠŽšžÐÞðþ]|[^\x00-\x7f\xa0](?=[^\x00-\x7f\xa0]{2}|[@\[\\^_`{|}~])"
    r"|[¡-ÿŒœŸ](?=[¡-ÞŒŸ‘“•])|[‘’“”•–—™](?=[¡-¿×÷‘•–™])|(?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])"
)
_LEGACY = {"cp932": _ODD_JAPANESE, "euc_jp": _ODD_JAPANESE, "cp1252": _ODD_WESTERN}
_HALF_WIDTH = r"[\uff61-\uff9f]"
_KANA = r"[\u3041-\u30fc]"
_KANJI = r"[\u4e00-\u9fff]"
_COMMON = rf"[\t\n\r -~{_WIDE}{_SIGNS}]"


def codec_name(label: str) -> str | None:
    """Python's name for a text encoding, or None if it has none."""
    try:
        name = codecs.lookup(_ALIASES.get(label.lower(), label)).name
        "a".encode(name)
    except (LookupError, ValueError):
        return None
    return _SUPERSETS.get(name, name)


def detect_encoding(data: bytes, name: str, declared: str | None = None) -> str:
    """The encoding of a file that starts with `data`, and that may declare one.

    >>> detect_encoding("ファイルを開く".encode("shift_jis"), "a.txt")
    'cp932'
    """
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(f"{name}: this is {kind}, not text")
    if b"\0" in data or _is_binary(data[:_SAMPLE].decode("latin-1")):
        return _unmarked_utf16(data, name)
    if data.isascii() and b"\x1b$B" in data:
        return "iso2022_jp_ext"
    if _decoded(data, "utf-8") is not None or _is_damaged_utf8(data):
        return "utf-8"
    # An editor that saves a file in another encoding leaves the declaration as it was.
    stated = codec_name(declared or "")
    if stated and not stated.startswith("utf") and _decoded(data, stated) is not None:
        return stated
    return _legacy(data, name)


def _is_binary(text: str) -> bool:
    return len(_CONTROL.findall(text)) > max(1, len(text) // 50)


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        # A long sample may end within a character.
        return codecs.getincrementaldecoder(encoding)().decode(data, len(data) < _SAMPLE)
    except UnicodeError:
        return None


def _is_damaged_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - faults > 2 * faults


def _unmarked_utf16(data: bytes, name: str) -> str:
    fits = {}
    for encoding in ("utf-16-le", "utf-16-be"):
        text = _decoded(data[:_SAMPLE], encoding)
        if text and "\0" not in text and len(re.findall(_COMMON, text)) > 0.9 * len(text):
            fits[encoding] = len(text) - len(re.findall(_KANJI, text))
    if not any(fits.values()):
        raise InputError(f"{name}: this is a binary file, not text")
    return max(fits, key=lambda encoding: fits[encoding])


def _legacy(data: bytes, name: str) -> str:
    sample = b"\n".join(line for line in data.split(b"\n") if not line.isascii())[:_SAMPLE]
    odds = {}
    for encoding, pattern in _LEGACY.items():
        text = _decoded(sample, encoding)
        if text is not None:
            foreign = len(text) - len(text.encode("ascii", "ignore"))
            rare = (
                sum(map(_is_rare, re.findall(_KANJI, text)))
                + len(re.findall(_HALF_WIDTH, text)) / 10
            )
            kana = len(re.findall(_KANA, text))
            odds[encoding] = (len(re.findall(pattern, text)) + rare - kana / 2) / max(foreign, 1)
    if not odds:
        raise InputError(
            f"{name}: this is not text in UTF-8, UTF-16, Shift_JIS, EUC-JP or Windows-1252; "
            "name its encoding with --encoding"
        )
    least = min(odds.values())
    best = [encoding for encoding, odd in odds.items() if odd < least + 0.05]
    if len(best) > 1 or least > _MOST_ODD:
        raise InputError(
            f"{name}: the encoding is ambiguous ({' or '.join(best)}, or another); "
            "name it with --encoding"
        )
    return best[0]


def _is_rare(kanji: str) -> bool:
    """Whether it is outside the first level of JIS X 0208, which holds the everyday kanji."""
    code = kanji.encode("euc_jp", "ignore")
    return len(code) != 2 or code[0] >= 0xD0
