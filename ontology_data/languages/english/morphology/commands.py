"""Command lines and the names of programs in running text, which look like English words."""

import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.morphology import Word
from nlcs.syntax.tokens import Token

# Programs whose first argument is a word, each with the words that it takes.
_PACKAGES = "install|uninstall|remove|purge|update|upgrade|search|show|list|clean"
_SUBCOMMANDS = {
    tool: re.compile(words)
    for tools, words in (
        (
            "git",
            "add|branch|checkout|clone|commit|diff|fetch|init|log|merge|pull|push|rebase|status",
        ),
        ("pip pip3 pipx conda brew gem apt apt-get apt-cache aptitude dnf yum", _PACKAGES),
        ("npm yarn pnpm cargo", f"{_PACKAGES}|add|build|init|new|publish|run|start|test"),
        ("docker podman", "build|compose|exec|ps|pull|push|run|stop"),
        ("systemctl", "disable|enable|reload|restart|start|status|stop"),
        ("make", "all|clean|install|test"),
    )
    for tool in tools.split()
}
_TAKES_A_NAME = re.compile("install|uninstall|remove|purge|run|add|clone|checkout|restart|enable")
_RUNNING = re.compile("(?i)run|running|type|typing|execute|with|use|using|:")
_OPTION = re.compile(r"--?[A-Za-z].*")
_USAGE = re.compile("(?i)(?:usage|syntax|synopsis):")
# A notice of copyright is left in English by custom.
_COPYRIGHT = re.compile(r"(?i)(?:copyright|©)(?:\(c\)|©)?\d{4}")
_KIND_OF_PROGRAM = re.compile(
    "(?:package|command|program|utility|module|daemon|function|method|script|tool|service|director"
    "|file|option|variable|attribute|library|server|user|group)(?:s|y|ies)?"
)
_LIKE_A_WORD = re.compile(
    r".{3,}(?:tions?|sions?|ments?|ness|it(?:y|ies)|ic|al|ive|ous|[ai]ble|less|ful|ed|ing|ly|ize|ism)"
)
_CONTENT = frozenset(("n", "v", "adj", "adv"))


def commands(tokens: Sequence[Token], known: Sequence[Sequence[Word]]) -> Iterator[tuple[int, int]]:
    """The spans of commands with their arguments, and of unknown names: "the foo package"."""
    texts = [token.text for token in tokens]
    if len(texts) > 3 and _USAGE.fullmatch("".join(texts[:2])) and "[" in texts[3:5]:
        yield 2, len(tokens)
    if _COPYRIGHT.match("".join(texts[:5])):
        yield 0, len(tokens)
    for start, token in enumerate(tokens[:-1]):
        if not token.text.islower() or token.kind != "word":
            continue
        following = tokens[start + 1].text
        is_run = start > 0 and _RUNNING.fullmatch(tokens[start - 1].text) is not None
        first = start + (token.text == "sudo")
        if _has_subcommand(tokens, first) and (is_run or tokens[first].text != "make"):
            yield start, _end(tokens, known, first + 2)
        elif token.text == "make" and start and texts[start - 1].lower() in ("run", "running"):
            yield start, start + 1
        elif _OPTION.fullmatch(following) and _is_content(known[start]):
            if is_run or not known[start]:
                yield start, _end(tokens, known, start + 1)
        elif not known[start] and not _LIKE_A_WORD.fullmatch(token.text):
            yield from [(start, start + 1)] if _KIND_OF_PROGRAM.fullmatch(following) else ()


def _has_subcommand(tokens: Sequence[Token], position: int) -> bool:
    words = _SUBCOMMANDS.get(tokens[position].text)
    return bool(words and position + 1 < len(tokens) and words.fullmatch(tokens[position + 1].text))


def _is_content(words: Sequence[Word]) -> bool:
    return all(word.category in _CONTENT for word in words)


def _end(tokens: Sequence[Token], known: Sequence[Sequence[Word]], end: int) -> int:
    """Where the arguments that start at a position end."""
    while end < len(tokens):
        token, before = tokens[end], tokens[end - 1].text
        closing = (n for n in range(end + 1, len(tokens)) if tokens[n].text == '"')
        if token.text == '"' and tokens[end - 1].end < token.start and (last := next(closing, 0)):
            end = last + 1
            continue
        is_name = _TAKES_A_NAME.fullmatch(before) and _is_content(known[end])
        if not (token.kind == "literal" or (token.kind == "word" and (is_name or not known[end]))):
            break
        end += 1
    return end
