"""Summaries: the chief sentences of a text, shortened and written in any language."""
