"""The bodies of replies, which OpenAPI describes."""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel, Field

from iikae.review.asking.answers import Kind
from iikae.server.bodies import GivenAnswer
from nlcs.syntax.tokens import Span


class Error(BaseModel):
    error: str


class Health(BaseModel):
    status: str = "ok"


class NamedLanguage(BaseModel):
    code: str
    name: str


class ListedLanguage(NamedLanguage):
    targets: list[str]


class DefaultLanguages(BaseModel):
    source: NamedLanguage
    target: NamedLanguage


class Settings(BaseModel):
    charLimit: int
    supportedFilesFormat: list[str]
    language: DefaultLanguages
    frontendTimeout: int = Field(default=500, description="Milliseconds to wait after a keystroke.")
    filesTranslation: bool = True
    apiKeys: bool = False
    keyRequired: bool = False
    suggestions: bool = False


class Detection(BaseModel):
    confidence: float = Field(description="From 0 to 100.")
    language: str


class Translated(BaseModel):
    """Each field is a list where `q` was one."""

    translatedText: str | list[str]
    detectedLanguage: Detection | list[Detection] | None = None
    alternatives: list[str] | list[list[str]] | None = None


class TranslatedFile(BaseModel):
    translatedFileUrl: str
    sentences: int
    toReview: int


class Node(BaseModel):
    """An instance. `values` are its slots that hold no words of their own, such as tense."""

    concept: str
    span: Span | None
    values: list[str]


class Edge(BaseModel):
    """A slot of the node `start`, filled by the node `end`."""

    start: int
    end: int
    slot: str


class Graph(BaseModel):
    """The first node is the root."""

    nodes: list[Node]
    edges: list[Edge]


class Meaning(BaseModel):
    source: str
    language: str
    concept: str = Field(description="In the notation.")
    graph: Graph
    trusted: bool
    doubts: list[str]


class Analyzed(BaseModel):
    sentences: list[Meaning]


class Checked(BaseModel):
    findings: list[dict[str, Any]] = Field(description="As `iikae check --json` writes them.")


class Summarized(BaseModel, extra="allow"):
    """As `iikae summarize --json` writes it."""

    text: str


class Extracted(BaseModel, extra="allow"):
    """As `iikae extract --json` writes it."""

    facts: list[dict[str, Any]]


class Question(BaseModel):
    """To answer, add an option or `unsure` to the `answers` of later requests."""

    kind: Kind
    language: str
    span: Span
    text: str
    options: list[GivenAnswer]
    unsure: GivenAnswer


class Finding(BaseModel):
    code: str
    span: Span
    problem: str
    rewrites: list[str]


class Reviewed(BaseModel):
    """A sentence, at `span` of the text. Other spans count characters from its start."""

    source: str
    span: Span
    text: str
    trusted: bool
    alignment: list[tuple[Span, Span]]
    doubts: list[str] = Field(description="In plain words of the source language.")
    losses: list[str] = Field(description="In plain words of the source language.")
    questions: list[Question]
    findings: list[Finding]
    alternatives: list[str]
    back: str = Field(description="The translation, translated back.")
    graph: Graph


class Review(BaseModel):
    source: str
    target: str
    text: str
    sentences: list[Reviewed]


class ClassEntry(BaseModel):
    name: str
    words: dict[str, list[str]] = {}


class ClassDescription(ClassEntry):
    gloss: str = ""
    parents: list[str] = []
    ancestors: list[str] = []
    children: list[str] = []
    members: list[str] = []
    slots: dict[str, list[str]] = {}
