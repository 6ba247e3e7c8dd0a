"""Show each stage of the sentences on standard input, to work on a grammar.

python benchmarks/inspect_sentence.py [--domain D] [--stages] [--chart] < sentences.txt
"""

import argparse
import sys

from iikae.engine.reading import Reader
from iikae.engine.sentences import detect_language
from iikae.translator import Translator, pipeline_of
from ontology_data.languages.spec import languages


def show_chart(reader: Reader, text: str) -> None:
    """Print the guide's heads, and the cheapest edges of each span."""
    tokens = reader.language.morphology.tokenize(text)
    advice = reader.parser.guide.advise([tokens])[0]
    names = [token.text for token in tokens] + ["ROOT"]
    guide = reader.parser.guide
    for name, tags, heads, relations in zip(names, *advice, strict=False):
        tag, relation = guide.tags[tags.argmin()], guide.relations[relations.argmin()]
        print(f"  {name}/{tag} -{relation}-> {names[heads.argmin()]}")
    chart, kept = reader.parser.chart(tokens, advice, reader.rules.lexicon)
    edges = [edge for side in chart.starting for edge in side.every_edge()]
    for start, end in sorted({(edge.start, edge.end) for edge in edges}):
        own = sorted((e for e in edges if (e.start, e.end) == (start, end)), key=lambda e: e.cost)
        costs = {edge.symbol.name: edge.cost for edge in reversed(own)}
        listed = " ".join(
            f"{name}:{cost:.1f}" for name, cost in sorted(costs.items(), key=lambda c: c[1])[:9]
        )
        print(f"  [{' '.join(token.text for token in kept[start:end])}] {listed}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--domain")
    parser.add_argument("--stages", action="store_true")
    parser.add_argument("--chart", action="store_true")
    options = parser.parse_args()
    translator = Translator(domain=options.domain)
    for text in filter(None, map(str.strip, sys.stdin)):
        source = detect_language(text) or "en"
        target = next(code for code in languages() if code != source)
        result = translator.translate(text, target, source)
        print(text, "\n  =>", result.text, list(result.doubts) or "")
        pipeline = pipeline_of(translator)
        reader = pipeline.reader(source)
        if options.chart:
            show_chart(reader, text)
        if options.stages:
            analyses = pipeline.read([text], source)[0][0].analyses
            for analysis in analyses[:3]:
                reading = analysis.reading
                print(f"  {reading.cost:.1f} -> {analysis.cost:.1f} {reading.structure}")
            wording = pipeline.language(target).best(analyses[0].concept, analyses[0].domain)
            print(f"  concept {analyses[0].concept}\n  target {wording.structure}")


if __name__ == "__main__":
    main()
