"""AsciiDoc keeps its attributes, macros and verbatim blocks."""

import pytest


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("= Open\nRed File\n:toc: left\n:lang: en\n", "= 開\nRed File\n:toc: left\n:lang: ja\n"),
        (":description: Open\n:file: red", ":description: 開\n:file: red"),
        ("Open file\n---------\n", "== 書開\n"),
        ("Open *red* file.", "書**赤**開。"),
        ("Open [.big]#_red_# file.", "書[.big]##__赤__##開。"),
        ("Open `a b` {file} now.", "今{file} `a b` 開。"),
        ("Open https://a.b[red file^] now.", "今 https://a.b[書赤^]開。"),
        ("Open xref:a.adoc#b[file], <<c,red>>", "<<c,赤>>, xref:a.adoc#b[書]開"),
        ("Open image:a.png[Red file,20]", "image:a.png[書赤,20]開"),
        ("image::a.png[Red,width=20]", "image::a.png[赤,width=20]"),
        ("Open.footnote:[Red file.]", "開。footnote:[書赤。]"),
        ("Open kbd:[Ctrl+C], menu:File[Close]", "menu:書[閉], kbd:[Ctrl+C]開"),
        ("Open 2^16^ file", "書2^16^開"),
        ("NOTE: Open\nfile.", "NOTE: 書開。"),
        (".Red\n. Open\n  file\n** [x] Close\n+\nNow.", ".赤\n. 書開\n** [x] 閉\n+\n今。"),
        ("File:: Open.\nRed::\n\n  Close.", "書:: 開。\n赤::\n\n  閉。"),
        ("Open +\nRed", "開 +\n赤"),
        ("Open.\nifdef::a[]\nRed.\nendif::[]", "開。\nifdef::a[]\n赤。\nendif::[]"),
        ("[NOTE]\n====\nOpen\n====", "[NOTE]\n====\n開\n===="),
        ("----\nopen <1>\n----\n<1> Red.", "----\nopen <1>\n----\n<1> 赤。"),
        (
            '[cols="1,m"]\n|===\n|Red |File\n\n|Open |open\n2+a|* Close\n|===',
            '[cols="1,m"]\n|===\n|赤 |書\n\n|開 |open\n2+a|* 閉\n|===',
        ),
        ("== Red file\n\nOpen <<_red_file>>", "[[_red_file]]\n== 書赤\n\n<<_red_file>>開"),
        ("== Red file\n\n<<Red file>>", "[[_red_file]]\n== 書赤\n\n<<_red_file>>"),
    ],
)
def test_translates_the_prose(through, source, target):
    assert through(source, "adoc").text == target


@pytest.mark.parametrize(
    "source",
    [
        "[source,sh]\nOpen the file.\n",
        "....\nOpen the file.\n....\n",
        "////\nOpen the file.\n////\n// Open the file.\n",
        "include::file.adoc[tag=open]\n",
        "[stem]\n++++\nopen + file\n++++\n",
        " $ open file\n",
    ],
)
def test_keeps_what_is_not_prose(through, source):
    result = through(source, "adoc")
    assert (result.text, result.sentences) == (source, ())


@pytest.mark.parametrize(
    "source", [",===\nOpen,Red\n,===", "\n  Open the file.", "\nifdef::a[Open the file.]"]
)
def test_prose_that_stays_is_counted(through, source):
    result = through(source, "adoc")
    assert (result.text, result.trusted, result.lines) == (source, False, (2,))
