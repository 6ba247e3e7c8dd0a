"""Block rules for the extensions that CommonMark would take for paragraphs or for code.

Each gives a `marker` token, whose `end` is the offset up to which the file stays as written.
"""

from __future__ import annotations

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock

_INDENT = 4
_ATTRIBUTES = r"(?:\{[^{}]*\})?"
# Lines with an indented body: the admonitions, details and tabs of MkDocs.
_BOX = re.compile(r'(?:(?:!!!|\?\?\?\+?) ?[\w-][\w -]*?|===[!+]{0,2}(?= +"))(?: +"(?P<title>.*)")?')
# A footnote, a definition and a lettered item go on after their marker, as in any list.
_ITEM = re.compile(
    r"(?:\[\^[^\s\]]{1,80}\]:|:(?=[ \t])"
    r"|(?:[a-z#]|[ivx]{2,4})[.)](?= [ A-Z])|(?:[A-Z]|[IVX]{2,4})[.)](?=  ))[ \t]*"
)
# Lines that stand by themselves, with what a title in them must not contain.
_LINES = [
    (re.compile(pattern), reserved)
    for pattern, reserved in (
        # The directives of Docusaurus, the containers of VitePress, the blocks of PyMdown.
        (rf":{{3,}} *[\w-]+\[(?P<title>.*)\]{_ATTRIBUTES}", "[]"),
        (rf":{{3,}} *(?:\{{[^{{}}]*\}}|[\w.-]+{_ATTRIBUTES})?(?: +(?P<title>[^{{ ].*))?", ""),
        (r"/{3,} *(?:html *\|.*|[\w-]+(?: *\| *[<>^]?(?P<title>.*))?)?", ""),
        # A callout or an alert, and an abbreviation.
        (r"\[![\w|-]+\][-+]?(?: +(?P<title>.*))?", ""),
        (r"\*\[[^\]]+\]: *(?P<title>.*)", ""),
        # Includes, a table of contents, attributes, and the name of a block.
        (r";*-+8<-+ .*|\{!.*!\}|\[\[?_?(?i:toc)_?\]\]?|\{:[^{}]*\}|\^[\w-]+", ""),
        (r"\{\{[<%][^{}]*[>%]\}\}|\{%[^{}]*%\}", ""),
    )
]
# Nothing between these lines is prose: includes, formulas and comments.
_FENCES = [
    (re.compile(opening), re.compile(closing))
    for opening, closing in (
        (r"-+8<-+$", r"^-+8<-+$"),
        (r"\$\$(?!.*\$\$)", r"\$\$"),
        (r"\\\[$", r"\\\]$"),
        (r"\\begin\{[a-z]+\*?\}", r"^\\end\{"),
        (r"/{3,} *html *\| *(?:pre|code|script|style)\b", r"^/{3,}$"),
        (r"%%(?!.*%%)", r"%%"),
        (r"\{%-? *(?:highlight|comment)\b(?!.*end)", r"\{%-? *end"),
        (r"\{\{< *highlight\b(?!.*/highlight)", r"\{\{< */highlight"),
    )
]
_LONGEST_FENCE = 200
_OPTION = re.compile(r":?[a-z_-]+:(?: .*)?")
# The content of such an element is Markdown.
_MARKDOWN_TAG = re.compile(r"<\w+\s(?:[^<>]*\s)?markdown(?:=\S+)?(?:\s[^<>]*)?>")
_IMPORT = re.compile(r"""import (?:[\w{},*\s]{1,500} from )?(["'])[^"'\n]+\1;?$""", re.MULTILINE)
_LONGEST_LINE = 2000


def add_block_rules(parser: MarkdownIt) -> None:
    """Teach a parser the extensions."""
    for rule in (_box, _item, _fence, _line):
        interrupted = ["paragraph", "reference", "blockquote"]
        parser.block.ruler.before("table", rule.__name__, rule, {"alt": interrupted})


def line_at(state: StateBlock, line: int) -> tuple[int, str]:
    """The offset and the text of a line, without its indent. Indented code has no text."""
    start = state.bMarks[line] + state.tShift[line]
    end = start if state.is_code_block(line) else min(state.eMarks[line], start + _LONGEST_LINE)
    return start, state.src[start:end].rstrip()


def _marker(state: StateBlock, line: int, end: int) -> None:
    token = state.push("marker", "", 0)
    token.map, token.meta["end"] = [line, line + 1], end


def _titled(state: StateBlock, line: int, start: int, match: re.Match[str], reserved: str) -> None:
    title = re.sub("^#+ +", "", match.groupdict().get("title") or "")
    _marker(state, line, start + (match.end("title") - len(title) if title else match.end()))
    if title:
        token = state.push("inline", "", 0)
        token.map, token.content, token.children = [line, line + 1], title.strip(), []
        token.meta["reserved"] = reserved


def _body(state: StateBlock, first: int, end: int, indent: int) -> None:
    saved = state.blkIndent, state.lineMax
    state.blkIndent, state.lineMax, state.line = indent, end, first
    state.push("body_open", "", 1)
    state.md.block.tokenize(state, first, end)
    state.push("body_close", "", -1)
    state.blkIndent, state.lineMax = saved


def _indented_end(state: StateBlock, line: int, end: int, indent: int) -> int:
    while line < end and (state.isEmpty(line) or state.sCount[line] >= indent):
        line += 1
    return line


def _box(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    start, text = line_at(state, line)
    match = _BOX.fullmatch(text)
    if match and not silent:
        _titled(state, line, start, match, "")
        indent = state.sCount[line] + _INDENT
        _body(state, line + 1, _indented_end(state, line + 1, end, indent), indent)
    return bool(match)


def _item(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    start, text = line_at(state, line)
    match = _ITEM.match(text)
    if match and not silent:
        _marker(state, line, start + match.end())
        saved = state.bMarks[line], state.tShift[line], state.sCount[line]
        width = min(match.end(), _INDENT)
        indent = state.sCount[line] + width
        state.bMarks[line], state.tShift[line], state.sCount[line] = start + match.end(), 0, indent
        _body(state, line, end, indent)
        state.bMarks[line], state.tShift[line], state.sCount[line] = saved
        state.line = max(state.line, line + 1)
    return bool(match)


def _line(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    start, text = line_at(state, line)
    found = ((match, reserved) for each, reserved in _LINES if (match := each.fullmatch(text)))
    match, reserved = next(found, (None, ""))
    is_import = text.startswith("import ") and not silent and _IMPORT.match(state.src, start)
    if not (match or is_import or _MARKDOWN_TAG.fullmatch(text)):
        return False
    if silent:
        return True
    state.line = line + 1
    if match:
        _titled(state, line, start, match, reserved)
        has_options = text.startswith((":::", "///")) and text.strip(":/")
        while has_options and state.line < end and _is_option(state, state.line, line):
            state.line += 1
    else:
        token = state.push("import" if is_import else "html_block", "", 0)
        token.map, token.content = [line, line + 1], text
    return True


def _is_option(state: StateBlock, line: int, opening: int) -> bool:
    text = state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]
    is_indented = state.sCount[line] > state.sCount[opening]
    is_item = line > opening + 1 and text.startswith("- ")
    return bool((is_indented or text.startswith(":")) and (_OPTION.fullmatch(text) or is_item))


def _fence(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    text = line_at(state, line)[1]
    closing = next((closing for opening, closing in _FENCES if opening.match(text)), None)
    for last in range(line + 1, min(end, line + _LONGEST_FENCE)) if closing else ():
        assert closing is not None
        if closing.search(state.src[state.bMarks[last] : state.eMarks[last]].strip()):
            if not silent:
                _marker(state, line, state.eMarks[last])
                state.line = last + 1
            return True
    return False
