"""The routes. No request names a file, and only a translated upload is kept for a while."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Sequence
from pathlib import Path
from typing import Annotated, Any

from fastapi import FastAPI, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from iikae.formats import parse_document
from iikae.ontology_tools import drawing, lookup
from iikae.review.asking.phrasebook import phrasebook
from iikae.review.checking.files import check_document
from iikae.review.checking.findings import known_codes
from iikae.review.checking.settings import Settings
from iikae.server import bodies, libretranslate, replies, review
from iikae.server.running import Runner
from iikae.server.uploads import add_file_routes
from iikae.translator import Translator, pipeline_of, with_answers
from nlcs.errors import IikaeError, OntologyError
from ontology_data.languages.spec import sources

_API_VERSION = "1"
# A review parses each sentence many times.
_REVIEW_SHARE = 5
_PAGE = Path(__file__).parent / "page"
_FILES = {
    "/": ("index.html", "text/html"),
    "/page.css": ("page.css", "text/css"),
    **{f"/{path.name}": (path.name, "text/javascript") for path in _PAGE.glob("*.js")},
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}

Name = Annotated[str, Query(min_length=1, max_length=200)]


def create_app(
    translator: Translator, char_limit: int = 50_000, origins: Sequence[str] = ()
) -> FastAPI:
    """The application for a translator. Pages of the `origins` may call it too."""
    app = FastAPI(
        title="iikae",
        version=_API_VERSION,
        summary="English and Japanese translation, with LibreTranslate's routes.",
        # The interactive pages would load their scripts from elsewhere.
        docs_url=None,
        redoc_url=None,
        responses={
            "4XX": {"model": replies.Error, "description": "A request that cannot be served"}
        },
    )
    if origins:
        app.add_middleware(CORSMiddleware, allow_origins=origins, allow_methods=["GET", "POST"])
    for kind in (HTTPException, RequestValidationError, IikaeError, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _error)
    app.state.runner = runner = Runner()
    _add_text_routes(app, translator, runner, char_limit)
    add_file_routes(app, translator, runner, char_limit)
    _add_ontology_routes(app, translator)
    _add_fixed_routes(app, char_limit)
    return app


def _add_text_routes(app: FastAPI, shared: Translator, runner: Runner, char_limit: int) -> None:
    def route(
        path: str, model: type[bodies.AnyBody], reply: Any, limit: int = char_limit
    ) -> Callable[[Callable[[Translator, bodies.AnyBody], object]], None]:
        """Register work that takes a body, with a translator that has just that body's answers."""

        def register(work: Callable[[Translator, bodies.AnyBody], object]) -> None:
            def run(body: bodies.AnyBody) -> object:
                given = body.answers if isinstance(body, bodies.SourceBody) else []
                return work(with_answers(shared, [each.answer() for each in given]), body)

            async def endpoint(request: Request) -> object:
                body = await bodies.read_body(request, model, limit)
                return await runner.run(request, lambda: run(body))

            app.post(
                path,
                name=work.__name__,
                description=work.__doc__,
                response_model=reply,
                response_model_exclude_none=reply is replies.Translated,
                openapi_extra=bodies.documented(model),
            )(endpoint)

        return register

    route("/translate", bodies.TranslateBody, replies.Translated)(libretranslate.translate)
    route("/detect", bodies.Body, list[replies.Detection])(detect)
    route("/analyze", bodies.TextBody, replies.Analyzed)(analyze)
    route("/check", bodies.CheckBody, replies.Checked)(check)
    route("/summarize", bodies.SummarizeBody, replies.Summarized)(summarize)
    route("/extract", bodies.ExtractBody, replies.Extracted)(extract)
    route("/review", bodies.TargetBody, replies.Review, -(-char_limit // _REVIEW_SHARE))(
        review_text
    )


def detect(translator: Translator, body: bodies.Body) -> list[replies.Detection]:
    """The language of a text."""
    return [libretranslate.detect(translator, " ".join(body.texts))]


def analyze(translator: Translator, body: bodies.TextBody) -> replies.Analyzed:
    """The concepts of each sentence, in the notation and as a graph."""
    return review.analyze(pipeline_of(translator), body.q, body.given_source)


def check(translator: Translator, body: bodies.CheckBody) -> replies.Checked:
    """What makes a text hard to translate."""
    document, settings = (
        parse_document(body.q, body.format, "q"),
        Settings(known_codes(body.ignore)),
    )
    found = check_document(pipeline_of(translator), document, settings, body.given_source)
    return replies.Checked(findings=[each.record() for each in found])


def summarize(translator: Translator, body: bodies.SummarizeBody) -> object:
    """A summary, in the text's language unless there is a target."""
    return translator.summarize(
        body.q, body.target, body.given_source, important=body.important, sentences=body.sentences
    ).record()


def extract(translator: Translator, body: bodies.ExtractBody) -> object:
    """The facts of a text, or those that fit the patterns."""
    return translator.extract(
        body.q, body.target, body.given_source, patterns=body.patterns
    ).record()


def review_text(translator: Translator, body: bodies.TargetBody) -> replies.Review:
    """A translation with its alignment, doubts, questions, alternatives and back-translation."""
    return review.review(pipeline_of(translator), body.q, body.given_source, body.target)


def _add_ontology_routes(app: FastAPI, translator: Translator) -> None:
    knowledge = pipeline_of(translator).knowledge

    @app.get("/ontology/search")
    def search_classes(q: Name) -> list[replies.ClassEntry]:
        """The senses of a word, and the classes whose names contain it."""
        names = lookup.search(knowledge, q)
        return [replies.ClassEntry(name=n, words=lookup.words(knowledge, n)) for n in names]

    @app.get("/ontology/class")
    def describe_class(name: Name) -> replies.ClassDescription:
        """A class with its parents, subclasses, slots and words."""
        return replies.ClassDescription(
            **lookup.describe(knowledge, lookup.resolve(knowledge, name))
        )

    @app.get("/ontology/drawing", response_class=Response)
    def draw_class(name: Name) -> Response:
        """A class in its hierarchy, as SVG."""
        svg = drawing.draw(knowledge.ontology, [lookup.resolve(knowledge, name)])
        return Response(svg, headers=_HEADERS, media_type="image/svg+xml")


def _add_fixed_routes(app: FastAPI, char_limit: int) -> None:
    @app.get("/health")
    async def health() -> replies.Health:
        """Answers at once, however busy the server is."""
        return replies.Health()

    @app.get("/languages")
    async def list_languages() -> list[replies.ListedLanguage]:
        """The languages, and what each can be translated into."""
        return libretranslate.list_languages()

    @app.get("/frontend/settings")
    async def frontend_settings() -> replies.Settings:
        """What a client may offer its user."""
        return libretranslate.settings(char_limit)

    @app.get("/labels", include_in_schema=False)
    async def labels() -> dict[str, dict[str, str]]:
        return {code: phrasebook(code).sections["labels"] for code in sources()}

    for path, (name, media_type) in _FILES.items():
        app.get(path, include_in_schema=False)(_fixed((_PAGE / name).read_bytes(), media_type))


def _fixed(content: bytes, media_type: str) -> Callable[[], Awaitable[Response]]:
    async def endpoint() -> Response:
        return Response(content, headers=_HEADERS, media_type=media_type)

    return endpoint


async def _error(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return JSONResponse({"error": error.detail}, error.status_code, error.headers)
    if isinstance(error, RequestValidationError):
        return JSONResponse(
            {"error": f"Invalid request: {bodies.describe(error.errors()[0])}"}, 400
        )
    if isinstance(error, IikaeError | ClientDisconnect):
        is_missing = isinstance(error, OntologyError) and request.method == "GET"
        return JSONResponse({"error": str(error)}, 404 if is_missing else 400)
    return JSONResponse({"error": "Internal server error"}, 500)
