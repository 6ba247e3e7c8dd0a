"""Text in a language that cannot be read is doubted, whichever one it is taken for."""

import pytest

from iikae.engine.foreign import FOREIGN


@pytest.mark.parametrize("to", ["en", "ja"])
@pytest.mark.parametrize(
    "text",
    [
        "Apri la cartella e salva il documento.",
        "请打开文件并保存。",
        "我不知道。",
        "Откройте файл.",
    ],
)
def test_another_language_raises_a_doubt(translator, text, to):
    assert FOREIGN in translator.translate(text, to).doubts


@pytest.mark.parametrize("to", ["en", "ja"])
@pytest.mark.parametrize(
    "text",
    ["Install Kubernetes with the kubectl command.", "東京都知事選挙", "罫線を引きます。", "5 µΩ"],
)
def test_names_and_jargon_do_not(translator, text, to):
    assert FOREIGN not in translator.translate(text, to).doubts


@pytest.mark.parametrize("kept", ["привет мир", "[X7X]"])
def test_quoted_words_and_placeholders_of_weblate_come_out_as_written(translator, kept):
    assert translator.translate(f"Delete {kept} now.", "ja").text.count(f"{kept}を") == 1
    assert kept in translator.translate(f"{kept}を削除してください。", "en").text


def test_a_sentence_that_is_partly_in_the_source_language_is_counted(translator):
    (sentence,) = translator.translate("You must not open the ふたとカバー.", "ja").sentences
    assert "mixes two languages" in sentence.doubts[0]
    assert not translator.translate("「Open the file」と入力します。", "ja").sentences


def test_the_colour_of_a_sentence_stays_around_it(translator):
    text = translator.translate("\x1b[1mOpen the file.\x1b[0m", "ja").text
    assert text == "\x1b[1mファイルを開いてください。\x1b[0m"
