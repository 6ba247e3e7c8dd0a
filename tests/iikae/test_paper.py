"""The worked examples of sections 2 to 4 of the Shalt2 paper, each beside a twin."""

import pytest

from iikae import ParaphraseError, Translator
from nlcs import Fun, Set, Var, loads
from ontology_data import Nominal, Predicate

DEFINITIONS = """
(defconcept *insert (is-a (value *action)) (:agent (sem *human *system))
  (:theme (sem *physical-object)) (:goal (sem *location *physical-object)))
(defconcept *var (domain) (range) (referent))
(defconcept *set (type) (member))
(defvconcept *option (def *math-coprocessor *hard-disk *software))
(defvconcept *movable-thing (def (include :property *movable)))
(emap *install <=l=> install ((CAT v) (SUBCAT trans)) (:agent =syn (SUBJ)) (:theme =syn (OBJ))
  (:goal =syn (PPADJUNCT ((PREP (*or* in into))))))
(emap *singular <=v=> sg)
(emap *physical-action <=s=> (:mood =syn (MOOD)) (:time =syn (TENSE)))
(emap *var <=l=> one ((CAT pro)) (domain =sem (*physical-object))
  (:definiteness =syn (DET)) (:property =syn (APMOD)))
(emap *var <=l=> why ((CAT wh)) (domain =sem (*reason)))
(emap *var <=l=> @gap)
(emap *var <=l=> @unknown (string =syn (string)) (domain =sem (*object)))
(emap *take-fun <=f=> take ((CAT v) (SUBCAT trans)) (head =filler (:theme))
  (:theme =arg (OBJ ((root look) (cat n) (num sg) (det a)))))
(emap *help-fun <=f=> help ((CAT V) (SUBCAT trans) (prep to)) (head =sem (*eat (:theme :goal)))
  (:theme =darg (OBJ ((root self) (cat pro)))) (:manner =sem (*free))
  ((:goal (sem *food)) =arg (ppadjunct ((prep to)))))
(emap *set <=s=> (type =syn first(CONJ)) (member =syn rest()))
(emap *insert <=l=> insert ((CAT v) (SUBCAT trans) (FORM infinite)) (role =sem (*physical-action))
  (:agent =syn (PPADJUNCT ((PREP for) (CAT (*or* n pro)) (PREMOD +)))) (:theme =syn (OBJ))
  (:goal =syn (PPADJUNCT ((PREP into)))))
(emap *insert <=l=> inserting ((CAT v) (SUBCAT trans) (FORM prsprt)) (role =sem (*physical-action))
  (:agent =syn (PREMOD ((CAT (*or n pro)) (FORM genitive)))) (:theme =syn (OBJ))
  (:goal =syn (PPADJUNCT ((PREP into)))))
(jmap *calibrate <=l=> 校正 ((CAT v) (SUBCAT trans) (VTYPE sahen)) (:theme =syn (OBJ)))
"""


@pytest.fixture(scope="module", params=["built in", "as printed"])
def translator(request, tmp_path_factory):
    """Every example holds with our rules, and with the paper's on top of them."""
    path = tmp_path_factory.mktemp("paper") / "paper.nlcs"
    path.write_text(DEFINITIONS, encoding="utf-8")
    return Translator(engine="rules", rules=[path] if request.param == "as printed" else [])


def wordings(translator, text):
    return [each.text for each in translator.paraphrase(text) if each.degree == 0]


@pytest.mark.parametrize(
    ("verb", "noun"),
    [
        ("He inserted the diskette.", "the insertion of the diskette"),
        ("He compared the files.", "the comparison of the files"),
        ("The wall was thick.", "the thickness of the wall"),
    ],
)
def test_a_verb_and_its_noun_are_one_class(translator, verb, noun):
    said, named = translator.analyze(verb), translator.analyze(noun)
    assert type(said) is type(named)
    assert (said.role, bool(said.tense), said.definiteness) == (Predicate, True, None)
    assert (named.role, named.tense, bool(named.definiteness)) == (Nominal, None, True)


def test_secondary_classes(with_rules):
    translator = with_rules(DEFINITIONS + "(defvconcept *red-thing (def (include :property *red)))")
    for name, inside, outside in (
        ("*option", "the hard disk", "the diskette"),
        ("*movable-thing", "the movable wall", "the wall"),
        ("*red-thing", "the red door", "the green door"),
    ):
        secondary = translator.ontology.restriction(name)
        assert translator.analyze(inside).is_a(secondary)
        assert not translator.analyze(outside).is_a(secondary)


@pytest.mark.parametrize(
    "text", ["Install the program into the computer.", "Insert the card into the printer."]
)
def test_a_lexical_rule_maps_functions_to_slots(translator, text):
    meaning = translator.analyze(text)
    assert meaning.mood.is_a("*imperative") and meaning.theme.number.is_a("*singular")
    assert meaning.goal.is_a("*device")


def test_a_japanese_rule_uses_the_papers_features(with_rules):
    translator = with_rules(DEFINITIONS)
    assert (
        translator.translate("Calibrate the sensor.", "ja").text == "センサーを校正してください。"
    )
    assert translator.analyze("センサーを校正しました。").concept_name == "*calibrate"


def test_the_red_one(translator):
    text = "Find the power switch. Flip down the red one."
    one = translator.analyze_text(text)[1].theme
    assert one.domain.is_a("*physical-object") and one.referent.is_a("*power-switch")
    assert [each.concept_name for each in one.range] == ["*lever"]
    assert {"Flip down the red lever.", "Flip down the red power switch."} <= set(
        wordings(translator, text)
    )


def test_the_green_one(translator):
    text = "I bought an apple. Eat the green one."
    assert {"Eat the green food.", "Eat the green apple."} <= set(wordings(translator, text))


@pytest.mark.parametrize(
    ("word", "slot", "domain"), [("Why", "purpose", "*reason"), ("Where", "location", "*location")]
)
def test_a_question_word_is_a_variable(translator, word, slot, domain):
    [variable] = translator.analyze(f"{word} did he sing?").concepts(slot)
    assert isinstance(variable, Var) and variable.domain.is_a(domain)


@pytest.mark.parametrize(
    ("text", "slot"), [("the file that he deleted", "theme"), ("the dog that barked", "agent")]
)
def test_a_gap_refers_to_its_antecedent(translator, text, slot):
    noun = translator.analyze(text)
    [gap] = noun.relative[0].concepts(slot)
    assert isinstance(gap, Var) and type(gap.referent) is type(noun)
    assert translator.generate(noun, "en").text.lower() == text


@pytest.mark.parametrize("word", ["frobnitz", "blorf"])
def test_an_unknown_word_is_a_variable_with_its_string(translator, word):
    unknown = translator.analyze(f"Insert the {word}.").theme
    assert isinstance(unknown, Var) and unknown.string == word


@pytest.mark.parametrize(
    ("idiom", "plain"),
    [
        ("Take a look at the manual.", "Look at the manual."),
        ("He took a rest.", "He rested."),
        ("Help yourself to the bananas.", "Eat the bananas freely."),
        ("Help yourself to the cake.", "Eat the cake freely."),
    ],
)
def test_a_function_and_its_value_paraphrase_each_other(translator, idiom, plain):
    assert isinstance(translator.analyze(idiom), Fun)
    assert plain in wordings(translator, idiom)
    assert idiom in wordings(translator, plain)
    assert translator.translate(idiom, "ja").text == translator.translate(plain, "ja").text


@pytest.mark.parametrize(
    ("phrase", "conjunction", "count"),
    [
        ("the file and the folder", "*and", 2),
        ("the file, the folder, or the disk", "*or", 3),
        ("either the file or the folder", "*either-or", 2),
        ("neither the file nor the folder", "*neither-nor", 2),
        ("the file as well as the folder", "*as-well-as", 2),
        ("the file, the folder, then the disk", "*and-then", 3),
    ],
)
def test_a_coordination_is_a_set(translator, phrase, conjunction, count):
    members = translator.analyze(f"He deleted {phrase}.").theme
    assert isinstance(members, Set)
    assert (members.type.concept_name, len(members.member)) == (conjunction, count)


@pytest.mark.parametrize("text", ["He sang on Tuesday in Tokyo.", "She worked in Osaka on Friday."])
def test_stacked_adjuncts_are_no_set(translator, text):
    meaning = translator.analyze(text)
    assert meaning.time[0].is_a("*weekday") and meaning.location[0].is_a("*city")
    assert not any(isinstance(node, Set) for node in meaning.walk())


@pytest.mark.parametrize(
    ("word", "name", "slot", "value"),
    [("42", "*integer", "value", 42), ("a_b.txt", "*string", "string", "a_b.txt")],
)
def test_integers_and_strings_have_generic_rules(translator, word, name, slot, value):
    theme = translator.analyze(f"Enter {word}.").theme
    assert (theme.concept_name, getattr(theme, slot)) == (name, value)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("He avoided inserting the diskette.", "*insert"),
        ("He decided to insert the diskette.", "*insert"),
        ("He avoided deleting the diskette.", "*delete"),
    ],
)
def test_derived_forms_keep_the_slots(translator, text, name):
    inner = translator.analyze(text).theme
    assert inner.concept_name == name and inner.theme.is_a("*diskette")


@pytest.mark.parametrize(
    ("noun", "verb"),
    [("Tom is a good singer.", "Tom sings well."), ("She was a bad swimmer.", "She swam badly.")],
)
def test_humanization(translator, noun, verb):
    assert verb in wordings(translator, noun) and noun in wordings(translator, verb)


@pytest.mark.parametrize(
    ("noun", "japanese"), [("diskette", "ディスケット"), ("cable", "ケーブル")]
)
def test_projection_loses_number_and_definiteness(translator, noun, japanese):
    for phrase, degree in ((f"{noun}s", 1), (f"a {noun}", 2), (f"the {noun}s", 2)):
        result = translator.translate(phrase, "ja")
        assert (result.text, result.degree) == (japanese, degree)
    back = translator.analyze(f"{japanese}を挿入してください。").paraphrase(
        translator.language("en")
    )
    assert back.theme.number and back.theme.definiteness


@pytest.mark.parametrize(
    ("verb", "noun"), [("*install", "*operating-system"), ("*insert", "*diskette")]
)
def test_degree_and_budget(translator, verb, noun):
    marks = "(:number (*singular)) (:definiteness (*definite))"
    bare = f"({verb} (:mood (*imperative)) (:theme ({noun})))"
    full, expected = loads(bare.replace(noun, f"{noun} {marks}") + bare, translator.ontology)
    assert full.paraphrase(translator.language("ja"), budget=2) == expected
    with pytest.raises(ParaphraseError, match="ja cannot say :definiteness"):
        full.paraphrase(translator.language("ja"), budget=1)


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("部屋には窓が二つある。", "The room has two windows."),
        ("家にはドアが三つある。", "The house has three doors."),
        ("Unplug the TV set.", "テレビのプラグを抜いてください。"),
        ("Unplug the refrigerator.", "冷蔵庫のプラグを抜いてください。"),
    ],
)
def test_possession_and_elaboration(translator, source, target):
    assert translator.translate(source, "ja" if source.isascii() else "en").text == target


@pytest.mark.parametrize("noun", ["dealer", "administrator"])
def test_your_is_elided(translator, noun):
    assert "あなた" not in translator.translate(f"Call your {noun}.", "ja").text
