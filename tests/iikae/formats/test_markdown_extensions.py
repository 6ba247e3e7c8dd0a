"""What site generators add to Markdown: front matter, boxes, wiki links, JSX, named headings."""

import pytest

from iikae.formats.links import Links


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (
            "---\ntitle: Open # a\nid: open\nlang: en\n---\n",
            "---\ntitle: 開 # a\nid: open\nlang: ja\n---\n",
        ),
        (
            "---\ndescription: >\n  Open:\n  red\na: b\n---\n",
            '---\ndescription: "赤:開"\na: b\n---\n',
        ),
        (
            "+++\ntitle = 'Open'\n[a]\ntitle = 'Red'\n+++\n",
            "+++\ntitle = \"開\"\n[a]\ntitle = 'Red'\n+++\n",
        ),
        ('!!! note "note"\n\n    Open\n    file.\nRed.', '!!! note "note"\n\n    書開。\n赤。'),
        ('- ???+ tip "Red"\n      Open.', '- ???+ tip "赤"\n      開。'),
        ('=== "Red"\n\n    Open.\n\n        open', '=== "赤"\n\n    開。\n\n        open'),
        (
            "/// note | Red\n    open: true\n\nOpen.\n///",
            "/// note | 赤\n    open: true\n\n開。\n///",
        ),
        (
            ":::tip[Red]{.a}\nOpen.\n:::\n::: info File\n:::",
            ":::tip[赤]{.a}\n開。\n:::\n::: info 書\n:::",
        ),
        ("> [!faq]- Red\n> Open [[File]].", "> [!faq]- 赤\n> [[File]]開。"),
        ("Open [[File#a|red]] ![[b.png|9]] ^c", "![[b.png|9]] [[File#a|赤]]開 ^c"),
        ("Open ==red== #tag file^[Now].", "書^[今] #tag ==赤== 開。"),
        ("Open ++ctrl+c++ H~2~O", "H~2~O++ctrl+c++開"),
        ("Open [file](a){ .b } now", "今[書](a){ .b }開"),
        (
            "Open.[^1]\n\n[^1]: Red.\n\n    Close.\n[^2]: File",
            "開。[^1]\n\n[^1]: 赤。\n\n    閉。\n[^2]: 書",
        ),
        ("File\n:   Open.\n\n    Red.", "書\n:   開。\n\n    赤。"),
        ('*[F]: Red file\n\n[a]: /b "Open"', '*[F]: 書赤\n\n[a]: /b "開"'),
        ("<figure markdown>\nOpen *file*\n</figure>", "<figure markdown>\n*書*開\n</figure>"),
        (
            "> <summary>Red</summary>\n> Open.\n> </details>",
            "> <summary>赤</summary>\n> 開。\n> </details>",
        ),
        ("Open <code> file\n\nRed", "書<code>開\n\n赤"),
        ("Open <b translate=no>file\n\nRed", "<b translate=no>file開\n\n赤"),
        ("file  \nopen", "書  \n開"),
        ("Open the  \nfile.", "書  \n開。"),
        ("Open ~~10~~20 file", "書~~10~~20開"),
        (
            "import A from 'a';\n\n<A b={1}>\n\n    Open.\n\n</A>",
            "import A from 'a';\n\n<A b={1}>\n\n    開。\n\n</A>",
        ),
    ],
)
def test_translates_the_prose(through, source, target):
    assert through(source, "md").text == target


@pytest.mark.parametrize(
    "source",
    [
        '--8<-- "open.md"\n',
        "--8<--\nopen.md\nfile.md\n--8<--\n",
        "::: open.file\n  options:\n    red: true\n",
        "%%\nOpen the file.\n\nRed.\n%%\n",
        "\\begin{align}\nopen\n\\end{align}\n",
        '{{< figure src="open" >}}\n',
    ],
)
def test_keeps_what_is_not_prose(through, source):
    result = through(source, "md")
    assert (result.text, result.sentences) == (source, ())


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (
            "export const a = {\n\n  open: 'file',\n};\n\nOpen.",
            "export const a = {\n\n  open: 'file',\n};\n\n開。",
        ),
        ("Open {props.file} {/* red */}now.", "今{props.file}{/* red */}開。"),
        ("Open <B c={{d: '>'}}>file</B> <E />.", "<E /><B c={{d: '>'}}>書</B>開。"),
        (
            '<A\n  b={[\n\n1]}\n  label="Red" value="red">\nOpen\n</A>',
            '<A\n  b={[\n\n1]}\n  label="赤" value="red">\n開\n</A>',
        ),
        ("<A>\n  <B>Open</B>\n  <B>red</B>\n</A>", "<A>\n  <B>開</B>\n  <B>赤</B>\n</A>"),
        ("Open \\{file} now", "今&#123;file}開"),
        ("## Open {#open}", "## 開 {#open}"),
        ("<CodeBlock>\nOpen\n</CodeBlock>", "<CodeBlock>\nOpen\n</CodeBlock>"),
    ],
)
def test_translates_the_prose_of_mdx(through, source, target):
    assert through(source, "mdx").text == target


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("# Red file!\n\n[1](#red-file)", '# <a id="red-file"></a>!書赤\n\n[1](#red-file)'),
        ("# Red\n# Red\n[1](#red_1)", '# 赤\n# <a id="red_1"></a>赤\n[1](#red_1)'),
        ("# Red {#a}\n# File\n[1](#file)", "# 赤 {#a}\n# 書 {#file}\n[1](#file)"),
        ("# Red\n[1](https://a.b/#red)", "# 赤\n[1](https://a.b/#red)"),
    ],
)
def test_a_link_still_leads_to_its_heading(through, source, target):
    assert through(source, "md").text == target


def test_links_from_other_files_count_too(through):
    links = Links().add("[1](../a.md#red) [[a#File]] [[b#Open]]", "b.md")
    result = through("# Red\n# File\n# Open", "md", links=links)
    assert result.text == '# <a id="red"></a>赤\n# File\n# 開'
    assert "wiki link" in result.sentences[1].doubts[0]


@pytest.mark.parametrize(
    ("source", "format"),
    [
        ("\n    Open the file.", "md"),
        ("---\nhero: {text: Open the file.}\n---", "md"),
        ("```{note}\nOpen the file.\n```", "md"),
        ("---\ntitle: Open: file\n---", "md"),
        ("\n<A b={['Open the file.']} />", "mdx"),
    ],
)
def test_prose_that_stays_is_counted(through, source, format):
    result = through(source, format)
    assert (result.text, result.trusted, result.lines) == (source, False, (2,))
