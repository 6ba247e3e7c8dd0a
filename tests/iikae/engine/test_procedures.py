"""A statement with no subject is a step or a description, by what stands around it."""

import pytest

STATEMENT = "この表を削除します。"


@pytest.mark.parametrize(
    "before",
    [
        "1. ",
        "(2) ",
        "③",
        "次の手順に従ってください。",
        "設定を変更するには\n",
        "ボタンをクリックします。一覧が表示されます。",
    ],
)
def test_a_step_is_a_command(translator, before):
    assert "Delete this table." in translator.translate(before + STATEMENT, to="en").text


@pytest.mark.parametrize(
    "before",
    [
        "",
        "・",
        "詳細は付録を参照してください。",
        "ボタンをクリックします。\nキャンセルボタン\n",
        "ボタンをクリックします。一覧が表示されます。値は保存されます。",
    ],
)
def test_elsewhere_it_describes(translator, before):
    assert "Deletes this table." in translator.translate(before + STATEMENT, to="en").text


def test_a_result_in_a_list_stays_a_statement(translator):
    text = translator.translate("1. ダイアログが表示されます。", to="en").text
    assert text.endswith("dialog is displayed.")


def test_a_source_that_marks_its_commands_is_taken_at_its_word(translator):
    concept = translator.analyze("1. Closes the dialog.")
    assert concept.mood.concept_name == "*declarative" and concept.courtesy is None
