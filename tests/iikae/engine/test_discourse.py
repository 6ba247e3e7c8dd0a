def test_a_pronoun_with_one_candidate_is_resolved(translator):
    pronoun = translator.analyze_text("She bought a printer. It is broken.")[1].walk()
    assert [node.referent.concept_name for node in pronoun if node.is_open] == ["*printer"]


def test_a_pronoun_with_two_candidates_has_only_a_range(translator):
    pronoun = translator.analyze_text("The printer needs a cable. Buy it.")[1].theme
    assert pronoun.referent is None and len(pronoun.range) == 2


def test_a_restriction_rules_out_a_candidate(translator):
    assert translator.analyze_text("The box contains an apple. Eat it.")[1].theme.referent.is_a(
        "*food"
    )


def test_an_earlier_mention_makes_a_noun_definite(translator):
    text = translator.translate("庭に犬がいます。私は犬を洗いました。", "en").text
    assert "a dog" in text and "the dog" in text


def test_an_omitted_subject_is_the_one_before(translator):
    assert (
        translator.translate("彼女は駅に行きました。切符を買いました。", "en").text.count("She ")
        == 2
    )


def test_a_term_keeps_its_sense_through_a_document(translator):
    parts = ["Insert a table into the document and select a cell.", "I like the table."]
    assert "テーブル" in translator.translate(parts[1], "ja").text
    first, second = translator.translate_all(parts, "ja", connected=True)
    assert ("表" in first.text) == ("表" in second.text)
    assert ("テーブル" in first.text) == ("テーブル" in second.text)
