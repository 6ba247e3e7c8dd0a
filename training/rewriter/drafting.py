"""The rules' drafts of pairs that are spelled for the model."""

import functools
import itertools
import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from iikae import IikaeError, Translator
from iikae.engine.pipeline import Pipeline
from iikae.engine.rewriting.notation import PLACEHOLDER, spell, unspell
from iikae.translator import pipeline_of
from ontology_data.languages.spec import language_spec
from training.rewriter.examples import family
from training.rewriter.pairs import Pair

_BLOCK, _LONGEST = 256, 230
# The grammars read these as code and as numbers, and write them unchanged.
_STAND_IN = re.compile(r"`([a-l])`|70([1-6])")


def drafts(pairs: Sequence[Pair], count: int, seed: int) -> Iterator[tuple[int, str, str]]:
    """The number, the target language and the draft of some pairs, from products evenly."""
    chance, sizes = random.Random(seed), Counter(family(pair.product) for pair in pairs)

    def priority(number: int) -> float:
        product = pairs[number].product
        worth = 0.6 if product.startswith("ui-") else 2 if product in ("office", "everyday") else 1
        return chance.random() ** (1 / worth / min(1.4, (8000 / sizes[family(product)]) ** 0.6))

    short = (number for number, pair in enumerate(pairs) if len(pair.english) < _LONGEST)
    chosen = sorted(short, key=priority)[-count:]
    chance.shuffle(chosen)
    for start, to in zip(range(0, len(chosen), _BLOCK), itertools.cycle(("ja", "en"))):
        groups: dict[Pipeline, list[int]] = {}
        for number in chosen[start : start + _BLOCK]:
            domain = "general" if pairs[number].product == "everyday" else "computing"
            style = language_spec(to).style_of(pairs[number].sides(to)[1]) or "polite"
            groups.setdefault(_pipeline(domain, style), []).append(number)
        for pipeline, numbers in groups.items():
            texts = _drafts(pipeline, [pairs[number].sides(to)[0] for number in numbers], to)
            yield from ((n, to, text) for n, text in zip(numbers, texts, strict=True) if text)


@functools.cache
def _pipeline(domain: str, style: str) -> Pipeline:
    return pipeline_of(Translator(domain=domain, style=style, engine="rules"))


def _drafts(pipeline: Pipeline, sources: list[str], to: str) -> Iterator[str]:
    texts = [unspell(PLACEHOLDER.sub(_stand_in, each), spaced=to == "ja") for each in sources]
    if to == "ja":
        texts = [text[:1].upper() + text[1:] for text in texts]
    for sentences in pipeline.read(texts, "en" if to == "ja" else "ja"):
        try:
            wordings = [pipeline.wording(each, to, each.analyses[0]) for each in sentences]
        except IikaeError:
            wordings = []
        text = language_spec(to).separator.join(
            pipeline.language(to).text(w).text for w in wordings
        )
        yield spell(_STAND_IN.sub(lambda m: f"⟦{m[1] or m[2]}⟧", text), spaced=to == "en")


def _stand_in(match: re.Match[str]) -> str:
    return f"70{match[0][1]}" if match[0][1].isdigit() else f"`{match[0][1]}`"
