"""Whether real manuals and subtitles keep their structure, as judged by each format's own tool.

The files are translated as one folder. The tool renders source and target, and these must agree:
the blocks in order, the inline elements of each block, code, addresses, live links, and warnings.
The tools are no dependencies of the project: see docs/contributing/formats.md.
"""

from __future__ import annotations

import argparse
import functools
import html
import io
import json
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote

import lxml.html
from markdown_it import MarkdownIt

from iikae import Translation, Translator
from iikae.engine.sentences import split_sentences
from iikae.formats import FORMATS, parse_document
from iikae.formats.files import read_text
from iikae.formats.links import Links
from iikae.formats.translation import translate_document
from iikae.results import joined
from ontology_data.languages.spec import language_spec

AWKWARD = """: "a" <b> {c} *d* _e_ `f` [g](h) |i| x=y :: #j ==k== \\l &amp; 'm"""
_INLINE = re.compile(
    "a|abbr|b|br|code|del|em|i|img|ins|kbd|mark|samp|span|strong|sub|sup|var|emphasis|.*reference"
    "|literal|inline.*|literal_emphasis|literal_strong|abbreviation|manpage|su.*script|math|index"
    "|problematic|image|link|delete|break|jsx-element|mdxtextexpression|textdirective"
)
_CODE = {"code", "pre", "kbd", "literal", "literal_block", "doctest_block", "math", "math_block"}
_KEPT = (
    "href",
    "src",
    "class",
    "classes",
    "refuri",
    "refid",
    "uri",
    "value",
    "colspan",
    "morecols",
)

_FORMATS = {
    "sphinx": "rst",
    "asciidoctor": "asciidoc",
    "mkdocs": "markdown",
    "commonmark": "markdown",
    "mdx": "mdx",
    "lxml": "html",
    "srt": "srt",
    "webvtt": "vtt",
}

Pages = dict[str, str]


def scrambled(sentence: str, extra: str = "") -> Translation:
    """A stand-in for the engine: the words backwards, in a script with no spaces."""
    text, alignment = extra, []
    for word in reversed(
        list(re.finditer(r"%(?:\(\w+\))?\w+|\{\w+\}|\w+|[\ue000-\uf8ff]", sentence))
    ):
        new = chr(0x4E00 + sum(word[0].encode())) * 2 if word[0].isalnum() else word[0]
        alignment.append((word.span(), (len(text), len(text) + len(new))))
        text += new + "の"
    return Translation(sentence, text + "。" * sentence.endswith("."), alignment=tuple(alignment))


def stand_in(extra: str, texts: Sequence[str]) -> Iterator[Translation]:
    for text in texts:
        spans = split_sentences(text, language_spec("en"))
        yield joined(text, [(span, scrambled(text[slice(*span)], extra)) for span in spans], "")


def sphinx(folder: Path) -> Pages:
    from sphinx.application import Sphinx
    from sphinx.util.docutils import docutils_namespace

    paths, warnings, built = sorted(folder.iterdir()), io.StringIO(), folder / "_build"
    (folder / "contents.rst").write_text(".. toctree::\n   :glob:\n\n   *\n")
    settings = {
        "root_doc": "contents",
        "smartquotes": False,
        "xml_pretty": False,
        "extensions": ["sphinx.ext.todo"],
    }
    with docutils_namespace():
        Sphinx(folder, None, built, built, "xml", settings, None, warnings).build()
    return {
        path.name: re.sub(
            r"<([\w-]+)([^<>]*)/>", r"<\1\2></\1>", (built / f"{path.stem}.xml").read_text()
        )
        .replace("title>", "heading>")
        .replace("<title ", "<heading ")
        + "<warning></warning>" * warnings.getvalue().count(f"{path}:")
        for path in paths
    }


def mkdocs(folder: Path) -> Pages:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    theme, site = folder.with_suffix(".theme"), folder.with_suffix(".site")
    theme.mkdir()
    (theme / "main.html").write_text("{{ page.content }}")
    extensions = ["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html"]
    blocks = ("admonition", "caption", "definition", "details", "html", "tab")
    spans = ("arithmatex", "caret", "inlinehilite", "keys", "mark", "tilde")
    others = ("details", "fancylists", "highlight", "superfences", "tabbed", "tasklist")
    extensions += [f"pymdownx.blocks.{name}" for name in blocks]
    extensions += [f"pymdownx.{name}" for name in (*spans, *others)]
    settings = {
        "site_name": "Pages",
        "docs_dir": str(folder),
        "site_dir": str(site),
        "theme": {"name": None, "custom_dir": str(theme)},
        "use_directory_urls": False,
        "plugins": [],
        "markdown_extensions": extensions,
    }
    folder.with_suffix(".yml").write_text(json.dumps(settings))
    build(load_config(str(folder.with_suffix(".yml"))))
    return {path.name: (site / f"{path.stem}.html").read_text() for path in folder.iterdir()}


def commonmark(folder: Path) -> Pages:
    """With ids for the headings, named as GitHub names them."""
    render = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render

    def named(heading: re.Match[str]) -> str:
        words = html.unescape(re.sub(r"<[^<>]*>", "", heading[2])).lower()
        name = re.sub(r"[^\w -]", "", words).replace(" ", "-")
        return f'<{heading[1]} id="{name}">{heading[2]}'

    pages = {path.name: render(path.read_text()) for path in folder.iterdir()}
    return {name: re.sub(r"<(h\d)>(.*)", named, page) for name, page in pages.items()}


def node(tool: str, modules: Path, folder: Path) -> Pages:
    command = ["node", Path(__file__).with_suffix(".mjs"), tool, modules.resolve(), folder]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def subtitles(folder: Path) -> Pages:
    import srt
    import webvtt

    def cues(path: Path) -> Iterator[tuple[str, str]]:
        if path.suffix == ".srt":
            for each in srt.parse(path.read_text()):
                yield f"{each.index} {each.start} {each.end} {each.proprietary}", each.content
        else:
            for each in webvtt.read(path):
                yield f"{each.identifier} {each.start} {each.end} {each.voice}", each.raw_text

    def page(path: Path) -> str:
        """Styles move with their words, which may be to another cue."""
        own = list(cues(path))
        styles = sorted({tag for _, text in own for tag in re.findall(r"<[a-z][^<>]*>", text)})
        styles = [tag for tag in styles if re.match(r"<(?:[ibusc]|font)[ .>]", tag)]
        lines = [f"{cue} {bool(text.strip())}" for cue, text in own]
        return "".join(f'<p class="{html.escape(each)}"></p>' for each in (*lines, *styles))

    return {path.name: page(path) for path in folder.iterdir()}


def outline(page: str) -> tuple[list[object], Counter[object]]:
    """The blocks in order, and each inline element with its block."""
    root = lxml.html.document_fromstring(
        f"<div>{page}</div>".encode(), lxml.html.HTMLParser(encoding="utf-8")
    )
    ids = {
        name
        for each in root.iter("*")
        for key in ("id", "ids")
        for name in each.get(key, "").split()
    }
    blocks: list[object] = []
    inlines = Counter[object]()
    for element in root.iter("*"):
        kept = {key: element.get(key) for key in _KEPT if element.get(key)}
        if element.tag == "target" or (element.tag == "a" and not kept):
            continue
        for key in kept.keys() & {"href", "refid", "refuri"}:
            address, sign, fragment = kept[key].partition("#")
            if key == "refid" or (sign and not address):
                kept[key] = unquote(fragment or address) in ids
        if element.tag == "admonition" or element.get("type") == "submit":
            kept = {}  # their class and their value are prose
        code = " ".join(element.text_content().split()) if element.tag in _CODE else ""
        path = tuple(each.tag for each in element.iterancestors())
        found = (path[:3], element.tag, *sorted(kept.items()), code)
        if _INLINE.fullmatch(element.tag):
            inlines[len(blocks), found] += 1
        else:
            blocks.append(found)
    return blocks, inlines


def faults(source: str, target: str) -> list[str]:
    (blocks, inlines), (new_blocks, new_inlines) = outline(source), outline(target)
    found = [
        f"block {old} became {new}"
        for old, new in zip([*blocks, None], [*new_blocks, None], strict=False)
        if old != new
    ]
    if not found and inlines != new_inlines:
        found = [f"lost {list(inlines - new_inlines)}, gained {list(new_inlines - inlines)}"]
    return found[:1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tool", choices=_FORMATS)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument(
        "--engine", choices=["real", "scrambled", "awkward"], nargs="+", default=["real"]
    )
    parser.add_argument("--node-modules", type=Path, default=Path("node_modules"))
    parser.add_argument("--keep", type=Path, help="a new folder for the translations")
    options = parser.parse_args()
    judge: Callable[[Path], Pages] = {
        "sphinx": sphinx,
        "mkdocs": mkdocs,
        "commonmark": commonmark,
        "lxml": lambda folder: {path.name: path.read_text() for path in folder.iterdir()},
        "srt": subtitles,
        "webvtt": subtitles,
    }.get(options.tool, functools.partial(node, options.tool, options.node_modules))
    format, links = _FORMATS[options.tool], Links()
    suffix = FORMATS[format].suffixes[0]
    texts = {
        f"{number}-{path.name.partition('.')[0]}{suffix}": read_text(path)
        for number, path in enumerate(options.files)
    }
    for name, text in texts.items():
        links.add(text, name)
    documents = [parse_document(text, format, name, links) for name, text in texts.items()]
    with tempfile.TemporaryDirectory() as scratch:

        def rendered(label: str, pages: Pages) -> Pages:
            (folder := Path(options.keep or scratch, label)).mkdir(parents=True)
            for name, text in pages.items():
                (folder / name).write_text(text, encoding="utf-8")
            return judge(folder)

        sources = rendered("source", texts)
        for engine in options.engine:
            batch = functools.partial(stand_in, AWKWARD * (engine == "awkward"))
            if engine == "real":
                batch = functools.partial(Translator().translate_all, to="ja", connected=True)
            results = [translate_document(each, "ja", batch) for each in documents]
            targets = rendered(engine, {each.name: each.text for each in results})
            found = {name: faults(sources[name], targets[name]) for name in texts}
            for name, own in found.items():
                print(*(f"{name}: {fault:.600}\n" for fault in own), sep="", end="")
            sentences = [sentence for each in results for sentence in each.sentences]
            left = sum(doubt.startswith("not translated") for e in sentences for doubt in e.doubts)
            print(
                f"{engine}: {sum(not own for own in found.values())} of {len(texts)} files intact; "
                f"{len(sentences)} sentences, {left} left as written"
            )


if __name__ == "__main__":
    main()
