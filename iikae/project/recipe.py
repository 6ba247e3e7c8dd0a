"""All that a user gives a translator, as data that can be sent to another process."""

from __future__ import annotations

import functools
import logging
import pickle
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import attrs

from iikae.engine.pipeline import Pipeline
from iikae.engine.rewriting.user_model import UserModel
from iikae.results import Translation
from nlcs.concepts.concept import Concept
from ontology_data.layers.knowledge import base_knowledge

if TYPE_CHECKING:
    from iikae.project.glossary.reader import Entry

_log = logging.getLogger("iikae.glossary")


@attrs.frozen(eq=False, slots=False)
class Recipe:
    """Options, and the contents of files rather than their names, which a worker may not have."""

    domain: str | None
    style: str
    budget: int | None
    rule_files: tuple[tuple[str, str], ...]
    classes: tuple[type[Concept], ...]
    terms: tuple[Entry, ...]
    # Gives a pipeline the writer's answers.
    steer: Callable[[Pipeline], Pipeline] | None
    engine: str
    # A model is too large to send, so each worker needs these folders.
    rewriters: tuple[Path, ...]
    min_confidence: float | None

    def pipeline(self, warn: Callable[[str], None] = _log.warning) -> Pipeline:
        """The engines with this knowledge. `warn` hears of conflicts between terms."""
        knowledge = base_knowledge()
        if self.rule_files or self.classes:
            knowledge = knowledge.extended(self.rule_files, self.classes)
        if self.terms:
            from iikae.project.glossary import with_terms

            knowledge = with_terms(knowledge, self.terms, warn)
        proposers = [UserModel(folder) for folder in self.rewriters]
        options = self.domain, self.style, self.budget, self.engine, proposers, self.min_confidence
        pipeline = Pipeline(knowledge, *options)
        return self.steer(pipeline) if self.steer else pipeline

    @functools.cached_property
    def packed(self) -> bytes:
        """The recipe as bytes, which are cheap to send with every task."""
        return zlib.compress(pickle.dumps(attrs.astuple(self, recurse=False)), 1)


@attrs.frozen
class BlockTranslator:
    """Translates blocks of texts. In another process, it builds its pipeline once."""

    recipe: Recipe
    pipeline: Pipeline
    to: str
    source: str | None
    connected: bool

    def __call__(self, block: list[str]) -> list[Translation]:
        return self.pipeline.translate(block, self.to, self.source, self.connected)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.recipe.packed, self.to, self.source, self.connected)


def _restore(packed: bytes, to: str, source: str | None, connected: bool) -> BlockTranslator:
    return BlockTranslator(*_unpacked(packed), to, source, connected)


@functools.lru_cache(4)
def _unpacked(packed: bytes) -> tuple[Recipe, Pipeline]:
    recipe = Recipe(*pickle.loads(zlib.decompress(packed)))
    return recipe, recipe.pipeline(warn=lambda message: None)  # the sender has warned already
