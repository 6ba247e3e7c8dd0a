import importlib.util
import json
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest
import rdflib

from iikae import Translator
from iikae.ontology_tools import drawing, export, lint, lookup
from iikae.translator import pipeline_of
from nlcs import OntologyError, SlotError

ROOT = Path(__file__).parents[3]
POTTERY = ROOT / "examples" / "pottery" / "pottery.nlcs"
CRAFT = """
(defconcept *awl "Pierces <leather> & 'more'." (is-a (value *tool)) (:property (value *movable)))
(defvconcept *portable (def *diskette (include :property *movable)))
(defconcept *pierce-leather (is-a (value *physical-action))
  (:instrument (sem *portable)) (:hole-shape (sem *shape) (many)) (:theme (sem *lever)))
(defconcept *hide-or-meat (is-a (exclusive *substance *food)) (part-of (value *animal)))
"""


@pytest.fixture
def knowledge(with_rules):
    return pipeline_of(with_rules(CRAFT)).knowledge


def messages(text):
    return [f"{each.origin.line}: {each.message}" for each in lint.lint([("own.nlcs", text)])]


def test_show_and_search_take_names_and_words(knowledge):
    assert (
        lookup.resolve(knowledge, "ディスケット")
        == lookup.resolve(knowledge, "Diskette")
        == "*diskette"
    )
    assert "*insert" in lookup.search(knowledge, "insertion")
    assert lookup.search(knowledge, "pierce-lea") == ["*pierce-leather"]
    description = lookup.describe(knowledge, "*pierce-leather")
    assert ":tense" in description["slots"]["*predicate"]
    assert ":tense" not in description["slots"]["*nominal"]
    assert {"*awl", "*diskette"} <= set(lookup.describe(knowledge, "*portable")["members"])
    with pytest.raises(OntologyError, match="no class or word"):
        lookup.resolve(knowledge, "zzzyx")


def test_lint_reports_every_fault():
    found = messages(
        """(defconcept *a (is-a (value *b)))
           (defconcept *b (is-a (value *a)))
           (defconcept *c (is-a (value *undeclared)))
           (defconcept *gulp (is-a (value *eat)) (:theme (sem *vehicle)))"""
    )
    assert found[0] == "1: is-a cycle: *a -> *b -> *a"
    assert found[2] == "3: unknown class *undeclared"
    assert found[3].startswith("4: slot :theme of *gulp has clashing restrictions")


def test_lint_names_the_language_that_lacks_a_word():
    text = "(defconcept *floppy (is-a (value *diskette))) (emap *floppy <=l=> floppy n)"
    assert messages(text) == ["1: ja cannot say *floppy; it becomes *diskette"]


def test_the_example_and_the_built_in_concepts_are_clean():
    assert lint.lint([(str(POTTERY), POTTERY.read_text(encoding="utf-8"))]) == lint.lint([]) == []


def test_exported_python_is_typed_and_means_the_same(knowledge, tmp_path):
    path = tmp_path / "craft.py"
    path.write_text(export.to_python(knowledge.ontology, knowledge.ontology.definitions))
    check = [sys.executable, "-m", "mypy", "--config-file=", "--strict", "--follow-imports=silent"]
    done = subprocess.run([*check, str(path)], capture_output=True, text=True, cwd=ROOT)
    assert done.returncode == 0, done.stdout
    spec = importlib.util.spec_from_file_location("craft", path)
    craft = sys.modules["craft"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(craft)
    assert craft.PierceLeather(instrument=craft.Awl()).hole_shape == ()
    assert craft.HideOrMeat.exclusive and craft.HideOrMeat.part_of == ("*animal",)
    with pytest.raises(SlotError, match=":instrument"):
        craft.PierceLeather(instrument=craft.Lever())
    assert Translator(concepts=[craft.Awl]).ontology["*awl"] is craft.Awl


@pytest.mark.parametrize("syntax", ["turtle", "xml"])
def test_exported_owl_has_the_hierarchy_restrictions_and_words(knowledge, syntax):
    graph = rdflib.Graph().parse(
        data=export.to_owl(knowledge, ["*pierce-leather"], syntax), format=syntax
    )
    ours = rdflib.Namespace(export.NAMESPACE)
    above = set(graph.transitive_objects(ours["pierce-leather"], rdflib.RDFS.subClassOf))
    assert ours["event"] in above
    assert ours["lever"] in {graph.value(each, rdflib.OWL.allValuesFrom) for each in above}
    assert (ours["lever"], rdflib.RDFS.label, rdflib.Literal("レバー", lang="ja")) in graph


def test_a_drawing_names_each_class_once(with_rules):
    ontology = with_rules("(defconcept *a<b&c (is-a (value *computer)))").ontology
    labels = [
        each.text for each in ET.fromstring(drawing.draw(ontology, ["*a<b&c"])).findall("{*}text")
    ]
    assert {"*a<b&c", "*device", "*system", "*concept"} <= set(labels)
    assert len(labels) == len(set(labels))


def test_the_commands(command, tmp_path):
    (tmp_path / "bad.nlcs").write_text("(defconcept *a (is-a (value *a)))")
    linted = command("ontology", "lint", "--rules", "bad.nlcs")
    assert (linted.returncode, linted.stdout) == (1, "bad.nlcs:1:1: is-a cycle: *a -> *a\n")
    shown = command("ontology", "show", "tea bowl", "--rules", POTTERY, "--json")
    assert json.loads(shown.stdout)["parents"] == ["*pottery"]
    command("ontology", "export", "--rules", POTTERY, "-o", "pottery.ttl")
    assert len(rdflib.Graph().parse(tmp_path / "pottery.ttl")) > 50
    assert command("ontology", "show", "*zzzyx").returncode == 2
