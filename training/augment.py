"""Rewrites of labelled trees into the styles of manuals, which the EWT treebank lacks."""

import random
from collections.abc import Callable, Iterable

from lemminflect import getInflection, getLemma

from ontology_data.languages.english.morphology.tokenizer import tokenize
from training.trees import ROOT, Tree, ancestors, merge

_STOPS = {".", "。"}
_MINOR_TAGS = {"DT", "IN", "CC", "TO", "POS"}
_LITERALS = tokenize("`x` *x* a.txt MAX_SIZE getName() %s {0} /etc/hosts Ctrl+C A1 \ue000 MyApp")

# Each word is text/tag/head/relation, with heads counted from 1. LABEL stands for a caption.
_FRAMES = (
    "VERB/VB/0/root LABEL/NNP/1/obj ././1/punct",
    "VERB/VB/0/root LABEL/NNP/1/obj ././1/punct",
    "VERB/VB/0/root the/DT/4/det LABEL/NNP/4/compound PART/NN/1/obj ././1/punct",
    "VERB/VB/0/root LABEL/NNP/1/obj to/TO/4/mark show/VB/1/advcl the/DT/6/det PART/NN/4/obj",
    "VERB/VB/0/root LABEL/NNP/1/obj ,/,/6/punct and/CC/6/cc then/RB/6/advmod click/VB/1/conj "
    "LABEL/NNP/6/obj ././1/punct",
    "In/IN/4/case the/DT/4/det LABEL/NNP/4/compound PART/NN/6/obl ,/,/4/punct click/VB/0/root "
    "LABEL/NNP/6/obj ././6/punct",
    "Choose/VB/0/root LABEL/NNP/1/obj -/,/4/punct LABEL/NNP/2/appos ././1/punct",
    "Choose/VB/0/root LABEL/NNP/1/obj -/,/4/punct LABEL/NNP/2/appos -/,/6/punct LABEL/NNP/2/appos",
    "Opens/VBZ/0/root the/DT/4/det LABEL/NNP/4/compound PART/NN/1/obj ././1/punct",
)
_FILLERS = {
    "VERB": ["Click", "Click", "Select", "Choose", "Press", "Double-click", "Check", "Mark", "Use"],
    "PART": ["button", "tab", "dialog", "icon", "menu", "box", "list", "field", "command", "bar"],
}
_COMMANDS = (
    "Save Open Close Cancel Apply Add Edit Delete Insert Format View Print Next Back Finish OK Yes "
    "No New Help Browse Find Replace Copy Paste Remove Modify Create Export Sort Run Reset More"
)


def english(treebank: list[Tree]) -> list[Tree]:
    """One epoch: the treebank with its surface varied, and new sentences made from its parts."""
    clauses = [clause for tree in treebank for clause in _bare_clauses(tree)]
    phrases = [phrase for tree in treebank for phrase in _noun_phrases(tree)]
    captions = [tree for tree in phrases if len(tree.tokens) <= 3 and {*tree.tags} <= {"NN", "JJ"}]
    brief = [tree for tree in clauses if len(tree.tokens) <= 7]
    share = len(treebank) // 100

    def some(source: list[Tree], percent: int) -> list[Tree]:
        return random.choices(source, k=percent * share)

    made = [
        *(_stop(_inflect(tree, "VBZ")) for tree in some(clauses, 9)),
        *(_stop(_inflect(tree, "VB")) for tree in some(clauses, 6)),
        *(_heading(_inflect(_terse(tree), "VB")) for tree in some(brief, 4)),
        *(_heading(_inflect(_terse(tree), "VBG")) for tree in some(brief, 4)),
        *(_heading(_terse(tree)) for tree in some(phrases, 10)),
        *(_instruction(captions) for _ in range(4 * share)),
    ]
    return [_with_literals(tree) for tree in [*map(recase, treebank), *made]]


def drop_stop(tree: Tree) -> Tree:
    """Now and then leave out the final full stop."""
    size = len(tree.tokens) - 1
    if size < 2 or tree.tokens[-1].text not in _STOPS or size in tree.heads:
        return tree
    if random.random() > 0.15:
        return tree
    shorter = _keep(tree, range(size))
    if tree.head_probabilities is None:
        return shorter
    columns = [*range(size), size + 1]
    return shorter._replace(head_probabilities=tree.head_probabilities[:size, columns])


def recase(tree: Tree) -> Tree:
    """Now and then write the whole sentence, names too, in lower case."""
    return _respell(tree, lambda _, text: text.lower()) if random.random() < 0.04 else tree


def _respell(tree: Tree, spell: Callable[[int, str], str]) -> Tree:
    tokens = [
        token._replace(text=spell(i, token.text)) if token.kind == "word" else token
        for i, token in enumerate(tree.tokens)
    ]
    return tree._replace(tokens=tokens)


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]


def _keep(tree: Tree, indices: Iterable[int]) -> Tree:
    return merge(tree, [(tree.tokens[i], [i]) for i in indices])


def _subtree(tree: Tree, top: int, keeps: Callable[[int], bool]) -> Tree:
    """The phrase under `top` as a sentence, with those of its branches that `keeps` accepts."""
    chains = (ancestors(tree, i) for i in range(len(tree.tokens)))
    inside = [c[0] for c in chains if c[0] == top or (top in c and keeps(c[c.index(top) - 1]))]
    heads, relations = [*tree.heads], [*tree.relations]
    heads[top], relations[top] = ROOT, "root"
    return _keep(tree._replace(heads=heads, relations=relations), inside)


def _bare_clauses(tree: Tree) -> Iterable[Tree]:
    """Each transitive verb with its complements, less its subject and all else before it."""
    for verb in {head for head, r in zip(tree.heads, tree.relations, strict=True) if r == "obj"}:
        wanted = {"obj", "iobj", "obl", "xcomp", "advcl", "advmod", "compound:prt"}
        branches = {i for i, r in enumerate(tree.relations) if i > verb and r in wanted}
        if tree.tags[verb].startswith("VB") and tree.tokens[verb].text.isalpha():
            clause = _subtree(tree, verb, branches.__contains__)
            if "obj" in clause.relations and clause.heads[0] == ROOT and len(clause.tokens) < 20:
                yield clause


def _noun_phrases(tree: Tree) -> Iterable[Tree]:
    wanted = {"compound", "amod", "nmod", "conj"}
    branches = {i for i, relation in enumerate(tree.relations) if relation in wanted}
    for noun, tag in enumerate(tree.tags):
        if tag in ("NN", "NNS") and tree.relations[noun] in ("obj", "nsubj", "obl", "nmod"):
            phrase = _subtree(tree, noun, branches.__contains__)
            if 1 < len(phrase.tokens) < 7:
                yield phrase


def _inflect(clause: Tree, tag: str) -> Tree:
    lemma = getLemma(clause.tokens[0].text.lower(), "VERB")[0] or clause.tokens[0].text
    form = _capital((getInflection(lemma, tag) or [lemma])[0])
    clause = _respell(clause, lambda i, text: text if i else form)
    return clause._replace(tags=[tag, *clause.tags[1:]])


def _stop(tree: Tree) -> Tree:
    return Tree(
        [*tree.tokens, *tokenize(".")],
        [*tree.tags, "."],
        [*tree.heads, tree.heads.index(ROOT)],
        [*tree.relations, "punct"],
    )


def _terse(tree: Tree) -> Tree:
    """Usually drop the determiners, as headings do."""
    if random.random() < 0.3:
        return tree
    kept = (i for i, r in enumerate(tree.relations) if r != "det" or i in tree.heads)
    return _keep(tree, kept)


def _heading(tree: Tree) -> Tree:
    title = random.random() < 0.6
    capitals = {i for i, tag in enumerate(tree.tags) if title and tag not in _MINOR_TAGS} | {0}
    return _respell(tree, lambda i, text: _capital(text) if i in capitals else text)


def _instruction(captions: list[Tree]) -> Tree:
    """A frame with its captions filled in; a caption is a name, headed by its last word."""
    slots = [word.split("/") for word in random.choice(_FRAMES).split()]
    words: list[tuple[str, str, int, str]] = []
    places = [ROOT]
    for number, (text, tag, head, relation) in enumerate(slots, 1):
        texts = [random.choice(_FILLERS.get(text, [text]))]
        if text == "LABEL":
            nouns = [_capital(token.text) for token in random.choice(captions).tokens]
            command = random.choice(_COMMANDS.split())
            texts = random.choice([[command], [command], [command, nouns[-1]], nouns, nouns[-1:]])
        words += [(modifier, tag, number, "compound") for modifier in texts[:-1]]
        words.append((texts[-1], tag, int(head), relation))
        places.append(len(words) - 1)
    texts, tags, heads, relations = zip(*words, strict=True)
    tokens = [tokenize(text)[0] for text in texts]
    return Tree(tokens, [*tags], [places[head] for head in heads], [*relations])


def _with_literals(tree: Tree) -> Tree:
    """Now and then put code or a placeholder where a name or a singular noun stood."""
    if random.random() > 0.2:
        return tree
    tokens, tags = [*tree.tokens], [*tree.tags]
    for i, tag in enumerate(tree.tags):
        if random.random() < {"NNP": 0.5, "NN": 0.15}.get(tag, 0):
            tokens[i], tags[i] = random.choice(_LITERALS), "NNP"
    return tree._replace(tokens=tokens, tags=tags)
