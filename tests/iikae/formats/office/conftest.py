"""The smallest packages that hold some XML."""

import io
import zipfile

import pytest

TYPE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def listing(related):
    links = (
        f'<Relationship Id="{name}" Type="{TYPE}/{kind}" Target="/{name}"/>'
        for name, kind in related.items()
    )
    return f"<Relationships>{''.join(links)}</Relationships>"


@pytest.fixture(scope="session")
def package():
    """Pack a main part, and the other parts, each named by its kind."""

    def pack(main, **others):
        parts = {
            "_rels/.rels": listing({"main.xml": "officeDocument"}),
            "_rels/main.xml.rels": listing({f"{kind}.xml": kind for kind in others}),
            "main.xml": main,
            **{f"{kind}.xml": text for kind, text in others.items()},
        }
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as file:
            for name, text in parts.items():
                file.writestr(name, text)
        return data.getvalue()

    return pack


@pytest.fixture(scope="session")
def unpack():
    def parts(data):
        with zipfile.ZipFile(io.BytesIO(data)) as file:
            return {name.removesuffix(".xml"): file.read(name).decode() for name in file.namelist()}

    return parts
