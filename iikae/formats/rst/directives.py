"""Which parts of each directive are prose."""

from __future__ import annotations

import re
from typing import Literal

Shape = Literal["content", "titled", "described", "versioned", "code", "unknown"]

_SHAPES: dict[Shape, str] = {
    # Prose from the first line on.
    "content": "attention caution danger error hint important note tip warning "
    "seealso todo epigraph highlights pull-quote compound header footer hlist acks glossary "
    "impl-detail tabs tab-set grid-item margin",
    # A title, and then prose.
    "titled": "admonition topic sidebar rubric table list-table csv-table contents centered "
    "tab group-tab tab-item dropdown card grid-item-card collapse",
    # A name, a path or a signature, and then prose.
    "described": "figure container class rst-class cssclass only ifconfig grid card-carousel "
    "toggle div describe object function method classmethod staticmethod attribute property "
    "data exception decorator decoratormethod module type member var macro option cmdoption "
    "envvar confval event setting automodule autoclass autofunction automethod autoattribute "
    "autodata autoexception autoproperty autodecorator button-link button-ref",
    # A version, and then prose.
    "versioned": "versionadded versionchanged versionremoved deprecated version-added "
    "version-changed version-removed version-deprecated",
    # No prose but in options.
    "code": "code code-block sourcecode code-tab parsed-literal literalinclude include raw math "
    "image highlight doctest testcode testoutput testsetup testcleanup index toctree autosummary "
    "productionlist graphviz graph digraph mermaid uml plot ipython role default-role "
    "default-domain currentmodule program sectionauthor moduleauthor codeauthor tabularcolumns "
    "sectnum target-notes unicode date meta title inheritance-diagram",
}
_BY_NAME = {name: shape for shape, names in _SHAPES.items() for name in names.split()}

PROSE_OPTIONS = frozenset(("alt", "caption", "synopsis", "subtitle", "description", "tooltip"))
# Fields that hold names, types and settings.
DATA_FIELD = re.compile(
    "(?i:(?:|r|var|y)type|meta|default|orphan|tocdepth|nocomments|no-?search|authors?|organization"
    "|contact|address|version|revision|date|modified|copyright|license|tags|category|slug|lang"
    "|status|template|(?:github_)?url)"
)


def shape_of(directive: str) -> Shape:
    """The objects of every domain, such as `py:function`, are described alike."""
    return "described" if ":" in directive else _BY_NAME.get(directive, "unknown")
