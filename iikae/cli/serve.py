"""`iikae serve`."""

import contextlib
import sys
from typing import Annotated

import typer

from iikae.cli import options


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 5000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    char_limit: Annotated[
        int, typer.Option(min=1, help="The most characters of text in one request.")
    ] = 50_000,
    allow_origin: Annotated[
        list[str] | None, typer.Option(help="A web origin whose pages may call the API.")
    ] = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    answers: options.Answers = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    engine: options.Engine = "rewriter",
    rewriter: options.Rewriter = None,
    min_confidence: options.MinConfidence = None,
) -> None:
    """Serve a web page, and an API that LibreTranslate's clients can use."""
    import socket

    from nlcs.errors import InputError

    try:
        from iikae.server.app import create_app
        from iikae.server.listening import serve_on
    except ModuleNotFoundError as error:
        raise InputError(f"serve needs {error.name}: pip install 'iikae[server]'") from None

    translator = options.make_translator(
        domain=domain,
        rules=rules,
        style=style,
        budget=budget,
        glossary=glossary,
        answers=answers,
        engine=engine,
        rewriter=rewriter,
        min_confidence=min_confidence,
    )
    app = create_app(translator, char_limit, allow_origin or ())
    is_v6 = ":" in host
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if is_v6 else socket.AF_INET, backlog=512
        )
    except OSError as error:
        raise InputError(f"cannot listen on {host}:{port}: {error.strerror}") from None
    # Accepted connections inherit this. Without it, a kept-alive one waits 40 ms for each reply.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address = f"[{host}]" if is_v6 else host
    print(f"Serving on http://{address}:{listener.getsockname()[1]}/", file=sys.stderr, flush=True)
    with listener, contextlib.suppress(KeyboardInterrupt):
        serve_on(listener, app)
