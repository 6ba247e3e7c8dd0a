"""The build hook that compiles the lexicon: into a wheel, or in place for an editable install."""

import importlib.util
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LEXICON = "ontology_data/lexicon.sqlite"


def load_compiler(root: Path) -> ModuleType:
    """Import the compiler without its parent package, which needs the runtime dependencies."""
    path = root / "ontology_data" / "compiler" / "__init__.py"
    spec = importlib.util.spec_from_file_location("_lexicon_compiler", path)
    if spec is None or spec.loader is None:
        raise ImportError(f"cannot load {path}")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


class LexiconHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if self.target_name != "wheel":
            return
        root = Path(self.root)
        load_compiler(root).ensure_lexicon(root / LEXICON)
        if version != "editable":
            build_data["artifacts"].append(f"/{LEXICON}")  # Git ignores it, so hatch would too.
