"""The phrases of a sketch: each of the guide's relations as a function of the grammar."""

from __future__ import annotations

from nlcs.syntax.dependencies import Node
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure
from nlcs.syntax.grammar import Grammar
from nlcs.syntax.morphology import SET, STRING
from ontology_data.languages.english.grammar.sketch.words import Tables, leaf, mark, spelling

_SUBJECTS = ("nsubj", "nsubj:pass", "csubj")
_AUXILIARIES = ("aux", "aux:pass")
_OF_CLAUSES = (*_SUBJECTS, *_AUXILIARIES, "mark", "expl", "advcl", "obl", "obl:tmod", "parataxis")
_NEGATIONS = ("not", "n't", "never")
_RELATIVE_WORDS = ("who", "whom", "which", "that", "where", "when")
_OPENING = ("(", "[")
_SINGLE = ("SUBJ", "OBJ", "OBJ2", "COMP", "XCOMP", "PRED", "POSS", "QUANT", "NAME", "DEGREE")
_FUNCTIONS = {
    **dict.fromkeys(_SUBJECTS, "SUBJ"),
    "iobj": "OBJ",
    "ccomp": "COMP",
    "advcl": "CLAUSE",
    "amod": "APMOD",
    "det": "APMOD",
    "compound": "NMOD",
    "flat": "NAME",
    "nmod:poss": "POSS",
    "appos": "APPOS",
    "acl": "RELATIVE",
    "acl:relcl": "RELATIVE",
    "discourse": "CONNECTIVE",
}
# What the first member of a coordination says for all, and what for those that share its helpers.
_OF_WHOLE = ("PREP", "SUBORD", "GAP")
_OF_AUXILIARIES = ("TENSE", "ASPECT", "VOICE", "POL", "MODAL", "LIKELY")


class Sketcher:
    """Builds structures from the top down."""

    def __init__(self, grammar: Grammar) -> None:
        self.tables = Tables(grammar)

    def sentence(self, root: Node) -> FeatureStructure:
        """A whole sentence, with its mood if it has a verb."""
        asks = any(each.text == "?" for each in root.children[-1:])
        root = _with_verb_on_top(root)
        is_clause = _is_clause(root)
        commands = root.tag == "VB" and not root.having(*_SUBJECTS, "expl", "mark")
        root.relation = "root"
        structure = self._phrase(root)
        if is_clause or "COMP" in structure.features:
            structure.features["MOOD"] = "int" if asks else "imp" if commands else "decl"
            if not commands:
                structure.features.setdefault("TENSE", "present")
        return structure

    def _phrase(self, node: Node) -> FeatureStructure:
        words = [each.token for each in node.walk() if each.relation != "punct"] or [node.token]
        reports = node.take([each for each in node.having("parataxis") if _reports(each)][:1])
        others = node.take(node.having("conj") + list(filter(_is_clause, node.having("parataxis"))))
        if node.having("cop") and not node.tag.startswith(("JJ", "VB")):
            node.children += [each for each in others if not _is_clause(each)]
            others = list(filter(_is_clause, others))
        mark_words = node.take(node.having("cc"))
        structure = self._clause(node) if _is_clause(node) else self._word(node)
        mark(structure, mark_words, linking=True)
        if others:
            structure = self._coordination(structure, others)
        for report in reports:
            # "It works, he said" is "He said that it works".
            structure, said = self._phrase(report), structure
            _add(structure, "COMP", said)
        structure.extent = min(word.start for word in words), max(word.end for word in words)
        return structure

    def _coordination(self, first: FeatureStructure, others: list[Node]) -> FeatureStructure:
        others.sort(key=lambda each: each.position)
        words = [word for each in others for word in each.take(each.having("cc"))]
        listed = "list" if others[0].relation == "conj" else "run-on"
        kind = self.tables.value("conj", spelling(words[-1:])) or ("or" if words else listed)
        bare = not any(each.having(*_SUBJECTS, "expl") for each in others)
        helped = bare and first.features[CAT] in ("v", "adj") and all(map(_needs_help, others))
        members = (first, *map(self._phrase, others))
        span = (first.span or (0, 0))[0], (members[-1].span or (0, 0))[1]
        whole = FeatureStructure({ROOT: SET, CAT: first.features[CAT], "CONJ": kind}, span)
        for name in (*_OF_WHOLE, *["SUBJ"] * bare, *_OF_AUXILIARIES * helped):
            if name in first.features:
                whole.features[name] = first.features.pop(name)
        whole.features[MEMBER] = members
        whole.marks = tuple(each for each in first.marks if each.linking or helped)
        first.marks = tuple(each for each in first.marks if each not in whole.marks)
        mark(whole, words)
        return whole

    def _clause(self, node: Node) -> FeatureStructure:
        relation, copulas = node.relation, node.take(node.having("cop"))
        helpers = node.take(node.having(*_AUXILIARIES))
        gap, pronouns = _gap(node) if relation.startswith("acl") else (None, [])
        markers = node.take(node.having("mark", *("case",) * (not copulas)))
        if relation == "advcl":
            markers += node.take([each for each in node.having("advmod") if each.tag == "WRB"])
        dummies = node.take(node.having("expl"))
        features = self.tables.auxiliaries([*helpers, *copulas], node)
        if copulas and not (node.tag.startswith(("JJ", "VB")) and not node.having("case", "det")):
            structure = self._copula(node, copulas.pop())
        else:
            structure = self._word(node)
        if node.tag == "VBN" and not helpers and not copulas and relation not in ("root", "conj"):
            features.update(VOICE="passive", TENSE="past")
        elif helpers:
            structure.features.pop("TENSE", None)
        structure.features.update(features)
        if gap:
            structure.features["GAP"] = gap
        if spelling(dummies) == "there" and structure.features[ROOT] == "be":
            structure.features["EXPL"] = "there"
        if relation == "advcl" and (value := self._subordinator(spelling(markers), node)):
            structure.features["SUBORD"] = value
        infinitive = [each for each in markers if each.text == "to" and relation != "advcl"]
        mark(structure, [*helpers, *copulas, *dummies, *infinitive])
        mark(structure, [each for each in (*markers, *pronouns) if each not in infinitive], True)
        return structure

    def _subordinator(self, text: str, node: Node) -> str | None:
        if text.endswith("to"):
            return "in order to"
        if not text:
            return "and also" if node.tag in ("VBG", "VBN") else None
        return self.tables.value("subord", text) or self.tables.value("ingsubord", text) or text

    def _copula(self, node: Node, copula: Node) -> FeatureStructure:
        """The guide hangs "be" under its complement, and the grammar the other way round."""
        first = min((each.position for each in node.having("det", "case")), default=node.position)
        outer = [
            each
            for each in node.children
            if each.relation in _OF_CLAUSES
            or (each.relation != "case" and each.position < copula.position)
            or (each.relation == "advmod" and (each.position < first or each.text in _NEGATIONS))
        ]
        copula.children, copula.tag = node.take(outer), "VB"
        node.relation = "obl" if node.having("case") else "xcomp"
        structure = self._word(copula)
        structure.features.update({ROOT: "be", CAT: "v"})
        structure.features.pop(STRING, None)
        self._attach(structure, copula, node)
        return structure

    def _word(self, node: Node) -> FeatureStructure:
        structure = leaf(node)
        cases = node.take(node.having("case"))
        if cases and node.relation != "nmod:poss":
            text = spelling(cases)
            structure.features["PREP"] = self.tables.value("prep", text) or text
        mark(structure, cases, linking=True)
        for child in node.children:
            if not self._read_as_feature(structure, node, child):
                self._attach(structure, node, child)
        return structure

    def _read_as_feature(self, structure: FeatureStructure, head: Node, child: Node) -> bool:
        text, relation, value = spelling([child]), child.relation, self.tables.value
        found: dict[str, str | None] = {}
        if relation == "punct" and child.token.kind == "punctuation":
            mark(structure, child.children)
            return True
        if relation == "det" or (relation == "amod" and "DET" not in structure.features):
            found["DET"] = value("det", {"these": "this", "those": "that"}.get(text, text))
        elif relation == "compound:prt":
            found["PRT"] = value("prt", text)
        elif relation == "advmod":
            verbal = structure.features[CAT] in ("v", "adj")
            found["POL"] = "neg" if text in _NEGATIONS and verbal else None
            found["BOUND"] = value("bound", text) if structure.features[CAT] == "num" else None
            found["FOCUS"] = value("focus", text)
            found["COMPARE"] = value("grade", text) if head.tag in ("JJ", "RB") else None
        name = next((k for k, v in found.items() if v and k not in structure.features), None)
        if name is not None:
            structure.features[name] = found[name] or ""
        elif relation not in ("fixed", "goeswith", "mark", "cc", "compound:prt", *_AUXILIARIES):
            return False
        mark(structure, [child])
        return True

    def _attach(self, structure: FeatureStructure, head: Node, child: Node) -> None:
        if child.relation == "amod" and child.tag in ("VBN", "VBG"):
            child.relation = "acl"
        elif child.relation.startswith("acl") and not _is_clause(child):
            child.relation = "amod"
        _add(structure, _function(structure, head, child), self._phrase(child))


def _function(structure: FeatureStructure, head: Node, child: Node) -> str:
    relation, verbal = child.relation, structure.features[CAT] in ("v", "adj")
    before = child.position < head.position
    first = min(child.walk(), key=lambda each: each.position)
    if first.text in _OPENING and first in child.children and not before:
        return "PAREN"
    if relation in ("obl", "obl:tmod", "nmod"):
        bare = "NPADJUNCT" if verbal else "NMOD" if before else "APPOS"
        return "PPADJUNCT" if child.having("case") else bare
    if relation == "obj":
        return "OBJ2" if "OBJ" in structure.features else "OBJ"
    if relation == "xcomp":
        infinitive = child.having("mark") or child.tag.startswith("VB")
        return "XCOMP" if infinitive else "PRED"
    if relation == "nummod":
        return "QUANT" if before or head.tag in ("$", "SYM") else "NAME"
    if relation == "advmod":
        return "DEGREE" if before and structure.features[CAT] in ("adj", "adv") else "ADVADJUNCT"
    return _FUNCTIONS.get(relation, "RELATED")


def _add(structure: FeatureStructure, function: str, part: FeatureStructure) -> None:
    features = structure.features
    if function in _SINGLE and function not in features:
        features[function] = part
        return
    function = "RELATED" if function in _SINGLE else function
    earlier = features.get(function)
    centre = (structure.span or (0, 0))[0]
    parts = (*(earlier if isinstance(earlier, tuple) else ()), part)
    features[function] = tuple(sorted(parts, key=lambda p: abs((p.span or (0, 0))[0] - centre)))


def _is_clause(node: Node) -> bool:
    return node.tag.startswith(("VB", "MD")) or bool(node.having("cop", *_SUBJECTS))


def _with_verb_on_top(root: Node) -> Node:
    """After a long subject, the guide may hang the verb under it as if there were no sentence."""
    for verb in () if _is_clause(root) else root.children:
        helpers = [verb, *verb.having(*_AUXILIARIES, "cop")]
        finite = any(each.tag in ("VBD", "VBZ", "VBP", "MD") for each in helpers)
        if finite and verb.position > root.position and not verb.having(*_SUBJECTS, "mark"):
            later = root.take([each for each in root.children if each.position >= verb.position])
            root.relation, verb.children = "nsubj", [root, *verb.children, *later[1:]]
            return verb
    return root


def _needs_help(node: Node) -> bool:
    return node.tag in ("VB", "VBN", "VBG", "JJ") and not node.having(*_AUXILIARIES, "cop", "mark")


def _reports(node: Node) -> bool:
    """Whether a clause lacks the object that the sentence around it is, as "he said" does."""
    complete = node.having("ccomp", "xcomp", "cop", "aux:pass", "mark")
    complete += [] if node.text in ("told", "tells") else node.having("obj")
    return node.tag.startswith("VB") and bool(node.having(*_SUBJECTS)) and not complete


def _gap(node: Node) -> tuple[str | None, list[Node]]:
    """What the noun is in the clause that modifies it, and the pronoun that says so."""
    pronouns = [
        each
        for each in node.children[:2]
        if each.text in _RELATIVE_WORDS and each.relation != "mark"
    ][:1]
    for pronoun in node.take(pronouns):
        if pronoun.relation in _SUBJECTS or not node.having(*_SUBJECTS):
            return "subj", pronouns
        if pronoun.relation == "obj":
            return "obj", pronouns
        return {"where": "place", "when": "time"}.get(pronoun.text, "other"), pronouns
    if node.having(*_SUBJECTS):
        whole = node.relation == "acl" or node.having("obj", "cop")
        return "other" if whole else "obj", []
    return "other" if node.having("mark") else "subj", []
