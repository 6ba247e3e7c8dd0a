"""reStructuredText keeps its directives, targets and code, and its tables stay aligned."""

import pytest

from iikae import Translation
from iikae.formats import Position, parse_document
from iikae.formats.links import Links


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open red file\n=============\n", "書赤開\n======\n"),
        ("=====\n Open\n=====\n", "====\n 開\n====\n"),
        ("Open **file** now.", "今\\ **書**\\ 開。"),
        ("Open ``a b``, :ref:`file`.", ":ref:`file`,\\ ``a b``\\ 開。"),
        ("Open :doc:`red file <a/b>`.", ":doc:`書赤 <a/b>`\\ 開。"),
        ("Open :term:`file`.", ":term:`書 <file>`\\ 開。"),
        (":menuselection:`File --> &Open` now", "今\\ :menuselection:`書 --> 開`"),
        ("Open `file <http://a.b>`_.", "`書 <http://a.b>`__\\ 開。"),
        ("Open file_.\n\n.. _file: /a", "`書 <file_>`__\\ 開。\n\n.. _file: /a"),
        ("Open [1]_ file.\n\n.. [1] Red.", "書開 [1]_。\n\n.. [1] 赤。"),
        ("Open H\\ :sub:`2`\\ O", "H\\ :sub:`2`\\ O\\ 開"),
        ("- Open\n  file.\n\n  #. Red\n  #. Now", "- 書開。\n\n  #. 赤\n  #. 今"),
        ("File : int\n   Open.", "書 : int\n   開。"),
        (":param a: Open\n   file.\n:type a: file", ":param a: 書開。\n:type a: file"),
        ("-a FILE  Open.\n--red    Close.", "-a FILE  開。\n--red    閉。"),
        ("| Open\n| red file", "| 開\n| 書赤"),
        ("Open file::\n\n   Open.\n\nRed.", ":書開 ::\n\n   Open.\n\n赤。"),
        (".. note:: Open\n   file.\n\n   Red.", ".. note:: 書開。\n\n   赤。"),
        (".. versionadded:: 1.2\n   Open.", ".. versionadded:: 1.2\n   開。"),
        (".. py:function:: open(file)\n\n   Red.", ".. py:function:: open(file)\n\n   赤。"),
        (
            ".. figure:: file.png\n   :alt: Red\n   :class: red\n\n   Open.",
            ".. figure:: file.png\n   :alt: 赤\n   :class: red\n\n   開。",
        ),
        (
            ".. toctree::\n   :caption: Red\n\n   file\n   Open <file>",
            ".. toctree::\n   :caption: 赤\n\n   file\n   開 <file>",
        ),
        (
            '.. csv-table:: Red\n   :header: File, 1\n\n   "Open, close", 2',
            '.. csv-table:: 赤\n   :header: "書", 1\n\n   "閉,開", 2',
        ),
    ],
)
def test_translates_the_prose(through, source, target):
    assert through(source, "rst").text == target


@pytest.mark.parametrize(
    "source",
    [
        ".. code-block:: sh\n\n   Open file.\n",
        ".. include:: file.rst\n",
        ".. Open the file.\n   Close it.\n",
        ">>> open(file)\nOpen file.\n",
        "::\n\n   Open file.\n",
        ":orphan:\n:author: Red\n",
    ],
)
def test_keeps_what_is_not_prose(through, source):
    result = through(source, "rst")
    assert (result.text, result.sentences) == (source, ())


def wide(sentence):
    return Translation(sentence, "開" * len(sentence))


def test_a_grid_table_grows_around_its_cells(through):
    source = "+----+----+\n|Open| 1  |\n+====+====+\n| Red     |\n+---------+"
    assert through(source, "rst", wide).text.split("\n") == [
        "+----------+----+",
        "| 開開開開 | 1  |",
        "+==========+====+",
        "| 開開開        |",
        "+---------------+",
    ]


def test_a_simple_table_grows_around_its_cells(through):
    source = "==== ===\nRed\n--------\nOpen 1\n==== ==="
    assert through(source, "rst", wide).text.split("\n") == [
        "========  ===",
        "開開開",
        "-------------",
        "開開開開  1",
        "========  ===",
    ]


def test_references_by_words_still_lead_somewhere(through):
    source = "Red\n===\n\n`Red`_, `file <a.html>`_, file_.\n"
    text = through(source, "rst").text
    assert text.startswith(".. _Red:\n\n赤\n====\n")
    assert text.endswith("\n\n.. _file: a.html\n")


def test_a_title_keeps_the_label_that_another_file_uses(through):
    links = Links().add(":ref:`Red`, :ref:`b:Red`, :ref:`file`\n\n.. _file:", "b.rst")
    text = through("Red\n===\n\nFile\n====\n", "rst", links=links).text
    assert text == ".. _red:\n\n赤\n====\n\n書\n====\n"


def test_anonymous_links_that_change_order_are_flagged(through):
    result = through("Open `red`__ `file`__.\n\n__ /a\n__ /b", "rst")
    assert "changed order" in result.sentences[0].doubts[0]


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        (".. exercise::\n\n   Open the file.", 3, "exercise is not known"),
        (".. glossary::\n\n   file\n      Red.", 3, "glossary"),
        ("+---+\n| Open |\n+---+", 1, "malformed"),
    ],
)
def test_prose_that_stays_is_counted(through, source, line, cause):
    result = through(source, "rst")
    assert cause in result.sentences[0].doubts[0]
    assert result.lines[0] == line


def test_a_segment_knows_where_its_words_stand():
    (segment,) = parse_document(".. note::\n\n   Open *the*\n   file.", "rst").segments
    assert segment.place(segment.text.index("file")) == Position(4, 4)
