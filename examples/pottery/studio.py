"""The pottery domain from Python: typed classes of one's own beside those of the rule file."""

from pathlib import Path

import iikae
from nlcs import Set, Var
from ontology_data import Artifact, Imperative, PhysicalAction, Substance


class Slip(Substance, name="*liquid-clay"):
    """Liquid clay, for coating a pot."""


class Coat(PhysicalAction, name="*coat-with-slip"):
    theme: Artifact | Var | Set | None = None
    instrument: Slip | Var | Set | None = None


folder = Path(__file__).parent
translator = iikae.Translator(
    rules=[folder / "pottery.nlcs", folder / "studio.nlcs"], concepts=[Slip, Coat]
)

meaning = translator.analyze("Coat the tea bowl with slip.")
assert isinstance(meaning, Coat) and isinstance(meaning.instrument, Slip)
print(translator.generate(meaning, to="ja").text)

foot = translator.ontology["*foot-ring"]()
assert isinstance(foot, Artifact)
print(translator.generate(Coat(theme=foot, mood=Imperative()), to="en").text)
