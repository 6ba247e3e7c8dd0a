"""Translation and detection as LibreTranslate's API has them."""

from __future__ import annotations

import functools

from iikae.engine.foreign import familiarity
from iikae.engine.sentences import detect_language
from iikae.formats import FORMATS, parse_document
from iikae.formats.translation import number_arguments, translate_document
from iikae.server.bodies import AUTO, TranslateBody
from iikae.server.replies import (
    DefaultLanguages,
    Detection,
    ListedLanguage,
    NamedLanguage,
    Settings,
    Translated,
)
from iikae.translator import Translator, pipeline_of
from ontology_data.languages.spec import languages, sources

_MOST_ALTERNATIVES = 10


def translate(translator: Translator, body: TranslateBody) -> Translated:
    """Translate a text, or each of a list, as the command does."""
    source, to = body.given_source, body.target
    count = min(body.alternatives, _MOST_ALTERNATIVES) if body.format == "text" else 0
    texts, detected, others = [], [], []
    for text in body.texts:
        document = parse_document(text.replace("\r\n", "\n"), body.format, "q")
        if source is None:
            detected.append(detect(translator, " ".join(each.text for each in document.segments)))
        if source == to:
            texts.append(text)
        elif body.format == "text" and "\n" not in text:
            texts.append(number_arguments(translator.translate(text, to, source)).text)
        else:
            batch = functools.partial(
                translator.translate_all, to=to, source=source, connected=True
            )
            texts.append(translate_document(document, to, batch).text)
        found = (
            translator.alternatives(text, to, count + 1, source) if count and source != to else []
        )
        others.append([each.text for each in found[1:] if each.text != texts[-1]])
    is_one = isinstance(body.q, str)
    return Translated(
        translatedText=texts[0] if is_one else texts,
        detectedLanguage=None if source else detected[0] if is_one else detected,
        alternatives=(others[0] if is_one else others) if body.alternatives else None,
    )


def detect(translator: Translator, text: str) -> Detection:
    """A text's language. The confidence falls with other letters, and with unknown words."""
    weights = {
        code: len(spec.script.findall(text)) * spec.letter_weight
        for code, spec in sources().items()
    }
    code = detect_language(text) or next(iter(sources()))
    foreign = sum(map(str.isalpha, text)) - sum(
        len(spec.script.findall(text)) for spec in sources().values()
    )
    total = sum(weights.values()) + max(foreign, 0)
    # Squared, as a neighbouring language has many words that happen to be known.
    known = familiarity(text, pipeline_of(translator).reader(code)) ** 2
    return Detection(confidence=round(100 * known * weights[code] / (total or 1), 1), language=code)


def list_languages() -> list[ListedLanguage]:
    """Every language, with those that it can be translated into: none if it is only written."""
    return [
        ListedLanguage(
            code=code,
            name=spec.folder.name.title(),
            targets=list(languages()) if code in sources() else [],
        )
        for code, spec in languages().items()
    ]


def settings(char_limit: int) -> Settings:
    """The limits and features of this server, with the languages that a client starts with."""
    target = list_languages()[1]
    return Settings(
        charLimit=char_limit,
        supportedFilesFormat=[suffix for each in FORMATS.values() for suffix in each.suffixes],
        language=DefaultLanguages(
            source=NamedLanguage(code=AUTO, name="Auto Detect"),
            target=NamedLanguage(code=target.code, name=target.name),
        ),
    )
