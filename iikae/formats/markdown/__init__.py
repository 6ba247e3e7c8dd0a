"""Markdown and MDX, with the extensions of GitHub, MkDocs, Docusaurus and Obsidian."""

from iikae.formats.markdown.reader import parse, parse_mdx

__all__ = ["parse", "parse_mdx"]
