"""Tell Chinese from Japanese, whose characters it shares."""

from __future__ import annotations

import re

_KANA = re.compile(r"[ぁ-ゖァ-ヺｦ-ﾝ]")
_HAN = re.compile(r"[一-鿿]")
# Chinese function words and traditional forms; and a sentence too long to have no particle.
_SIGN = re.compile(
    r"[个很吧呢哪這們沒麼說與將從對裡點體關數當應發經]|\A我(?!慢)|\A請(?![求負])|是(?![非正])"
    r"|[一-鿿]{8}[，。！？]"
)


def is_chinese(sentence: str) -> bool:
    """Whether a sentence has no kana, and has characters or words that Japanese lacks.

    >>> is_chinese("请打开文件。"), is_chinese("東京都知事選挙")
    (True, False)
    """
    if _KANA.search(sentence):
        return False
    characters = "".join(_HAN.findall(sentence))
    return bool(_SIGN.search(sentence)) or b"?" in characters.encode("cp932", "replace")
