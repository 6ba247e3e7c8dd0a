import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.project.learning.memories import read_corpus
from nlcs.errors import InputError

PAIRS = [("Open the lid.", "ふたを開けます。"), ("Wipe the lens.", "レンズを拭きます。")]
TSV = "".join(f"{one}\t{other}\n" for one, other in PAIRS)
TMX = """<?xml version="1.0"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header/><body>
<tu><tuv xml:lang="ja-JP"><seg>ふたを開けます。</seg></tuv>
<tuv xml:lang="EN_us"><seg>Open the <bpt i="1">&lt;b&gt;</bpt><hi>lid</hi>.</seg></tuv></tu>
<tu><tuv lang="en"><seg>Wipe the
  lens.</seg></tuv><tuv lang="ja"><seg>レンズを<!-- note -->拭きます。</seg></tuv></tu>
<tu><tuv lang="en"><seg>Wait.</seg></tuv><tuv lang="fr"><seg>Attendez.</seg></tuv></tu>
</body></tmx>"""
PO = """msgid "_Open the lid."
msgstr "ふたを開けます。(_O)"

msgid "Wipe the lens."
msgid_plural "Wipe the lenses."
msgstr[0] "レンズを拭きます。"

#, fuzzy
msgid "Wait."
msgstr "進みます。"

msgid "Stop."
msgstr ""
"""


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("memories")

    def run(name, text, encoding="utf-8"):
        (folder / name).write_bytes(text.encode(encoding))
        return read_corpus(folder / name)

    return run


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.tsv", TSV),
        ("a.txt", TSV),
        ("a.tsv", "".join(f"{other}\t{one}\r\n" for one, other in PAIRS)),
        ("a.tsv", "My memory\n\n" + TSV + "Stop.\t\n"),
        ("a.tsv", "".join(f'key_{n}\t"{a}"\t"{b}"\n' for n, (a, b) in enumerate(PAIRS))),
        ("a.tsv", "English\tJapanese\n" + TSV),
        ("a.tmx", TMX),
        ("a.xml", TMX),
        ("a.po", PO),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_every_form_gives_the_same_pairs(read, name, text, encoding):
    assert read(name, text, encoding) == (("en", "ja"), PAIRS)


def test_plain_text_is_split_into_sentences(read):
    corpus = read("a.txt", "ふたを開けます。レンズを拭きます。\n")
    assert corpus == (("ja",), [(pair[1],) for pair in PAIRS])


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.tsv", " \n", "a.tsv: the file is empty"),
        ("a.tsv", TSV + "Stop. 止めます。\n", "a.tsv:3: expected a text, a tab"),
        ("a.tsv", TSV + "Stop\tit.\t止めます。\n", "a.tsv:3: 3 columns"),
        ("a.tsv", "Open it.\tOuvrez-le.\n", "a column for each of en and ja"),
        ("a.csv", "lid,ふた\n", "export it as TSV"),
        ("a.tmx", "<tmx>\n<body></tmx>", "a.tmx:2: malformed XML"),
        ("a.tmx", "<xliff/>", "a.tmx:1: expected <tmx>"),
        ("a.tmx", "<tmx><tu>\n<tuv><seg/></tuv></tu></tmx>", "a.tmx:2: a <tuv> needs"),
        ("a.tmx", '<!DOCTYPE tmx [<!ENTITY a "b">]><tmx>&a;</tmx>', "never expanded"),
        ("a.po", 'msgid "Stop."\nmsgstr ""\n', "no translated segment"),
        ("a.po", 'msgid "Stop."\nmsgstr "止\n', "a.po:2: malformed PO"),
        ("a.txt", "1 2 3\n", "no text in en or ja"),
    ],
)
def test_bad_input_names_its_place_and_cause(read, name, text, message):
    with pytest.raises(InputError, match=message):
        read(name, text)


@given(
    st.sampled_from(["a.tsv", "a.tmx", "a.po", "a.txt"]),
    st.lists(st.sampled_from(["\t", "\n", '"', "# ", "lid", "ふた", "msgid ", "msgstr ", "<tmx>"])),
)
def test_any_text_gives_whole_segments_or_an_input_error(read, name, pieces):
    try:
        corpus = read(name, "".join(pieces))
    except InputError as error:
        assert name in str(error)
    else:
        assert corpus.segments
        assert all(len(each) == len(corpus.languages) and all(each) for each in corpus.segments)


def test_reads_catalogs_workbooks_and_documents(tmp_path):
    (source, target), _ = PAIRS
    files = {
        "a.xlf": '<xliff version="1.2"><trans-unit><source><g>{}</g><ph>b</ph></source>'
        "<target>{}</target></trans-unit></xliff>",
        "a.ts": "<TS><message><source>&amp;{}</source><translation>{}</translation></message></TS>",
        "a.yml": "a: {}\n# {}",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text.format(source, target), encoding="utf-8")
    book = openpyxl.Workbook()
    book.active.append([target, source])
    book.save(tmp_path / "a.xlsx")
    for name in ("a.xlf", "a.ts", "a.xlsx"):
        assert read_corpus(tmp_path / name).segments == [(source, target)]
    assert read_corpus(tmp_path / "a.yml").segments == [(source,)]
