"""All that a writer needs to judge a translation without reading it."""

from __future__ import annotations

import re

import attrs

from iikae.engine.alternatives import other_translations
from iikae.engine.pipeline import Pipeline
from iikae.engine.sentences import detect_language
from iikae.results import Translation, joined
from iikae.review.asking.interview import open_questions
from iikae.review.asking.phrasebook import Phrasebook, phrasebook
from iikae.review.checking.checker import check_sentences
from iikae.review.checking.settings import Settings
from iikae.server.replies import (
    Analyzed,
    Edge,
    Finding,
    Graph,
    Meaning,
    Node,
    Question,
    Review,
    Reviewed,
)
from nlcs.concepts.concept import Concept
from nlcs.concepts.notation import dumps
from ontology_data.languages.spec import language_spec, languages, sources

_ALTERNATIVES = 3
# What the context says of a pronoun or a gap is no part of the drawing.
_FROM_CONTEXT = ("range", "referent")


def analyze(pipeline: Pipeline, text: str, source: str | None) -> Analyzed:
    """The meaning of each sentence."""
    return Analyzed(
        sentences=[
            Meaning(
                source=sentence.text,
                language=sentence.language,
                concept=dumps(best.concept),
                graph=graph(best.concept),
                trusted=not best.doubts,
                doubts=list(best.doubts),
            )
            for sentence in pipeline.read([text], source)[0]
            for best in sentence.analyses[:1]
        ]
    )


def review(pipeline: Pipeline, text: str, source: str | None, to: str | None) -> Review:
    """A text's translation, sentence by sentence. With no target, it is into another language."""
    source = source or detect_language(text) or next(iter(sources()))
    to = to or next(code for code in languages() if code != source)
    sentences = pipeline.read([text], source)[0]
    results = [pipeline.write(each, to) for each in sentences]
    backs = [""] * len(results)
    if to in sources():
        texts = [each.text for each in results]
        backs = [each.text for each in pipeline.translate(texts, source, to, connected=True)]
    findings = check_sentences(pipeline, sentences, Settings())
    book, reviewed = phrasebook(source), []
    for sentence, result, back in zip(sentences, results, backs, strict=True):
        start, end = sentence.span
        reviewed.append(
            Reviewed(
                source=sentence.text,
                span=sentence.span,
                text=result.text,
                trusted=result.trusted,
                alignment=list(result.alignment),
                doubts=list(dict.fromkeys(_plain_doubt(each, book) for each in result.doubts)),
                losses=_plain_losses(result, book),
                questions=[
                    Question(**attrs.asdict(each))
                    for each in open_questions(pipeline, sentence, to)
                ],
                findings=[
                    Finding(
                        code=each.code,
                        span=(each.span[0] - start, each.span[1] - start),
                        problem=each.problem,
                        rewrites=list(each.rewrites),
                    )
                    for each in findings
                    if start <= each.span[0] < end
                ],
                alternatives=[
                    each.text
                    for each in other_translations(pipeline, sentence, result, to, _ALTERNATIVES)
                ],
                back=back,
                graph=graph(sentence.analyses[0].concept),
            )
        )
    parts = [(each.span, result) for each, result in zip(sentences, results, strict=True)]
    whole = joined(text, parts, language_spec(to).separator)
    return Review(source=source, target=to, text=whole.text, sentences=reviewed)


def graph(root: Concept) -> Graph:
    """A concept as nodes and edges. A shared instance is one node."""
    drawing, numbers = Graph(nodes=[], edges=[]), dict[int, int]()

    def visit(concept: Concept) -> int:
        if id(concept) not in numbers:
            numbers[id(concept)] = start = len(drawing.nodes)
            node = Node(concept=concept.concept_name, span=concept.span, values=[])
            drawing.nodes.append(node)
            for slot, fillers in concept.fillers.items():
                for filler in () if slot in _FROM_CONTEXT else fillers:
                    if not isinstance(filler, Concept):
                        node.values.append(str(filler))
                    elif filler.span is None and not filler.fillers:
                        node.values.append(filler.concept_name.lstrip("*"))
                    else:
                        drawing.edges.append(Edge(start=start, end=visit(filler), slot=slot))
            node.values += [f"= {each.concept_name}" for each in concept.concepts("referent")]
        return numbers[id(concept)]

    visit(root)
    return drawing


def _plain_doubt(doubt: str, book: Phrasebook) -> str:
    for pattern, template in book.sections["doubts"].items():
        if match := re.fullmatch(pattern, doubt):
            return str(template.format(*match.groups()))
    return doubt


def _plain_losses(result: Translation, book: Phrasebook) -> list[str]:
    """A line for each kind of loss, with all the words that it touches."""
    slots = book.sections["loss_slots"]
    touched: dict[tuple[str, str], dict[str, None]] = {}
    for loss in sorted(result.losses, key=lambda each: each.span or (0, 0)):
        rule = loss.rule if loss.rule in book.sections["losses"] else "other"
        words = result.source[slice(*loss.span)] if loss.span else result.source
        quoted = book.say("finding", "quoted", words=words)
        touched.setdefault((rule, slots.get(loss.slot, slots["other"])), {})[quoted] = None
    return [
        book.say("losses", rule, words=book.say("gloss", "words").join(words), slot=slot)
        for (rule, slot), words in touched.items()
    ]
