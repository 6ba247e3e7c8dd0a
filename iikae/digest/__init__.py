"""Summaries and facts: parts of what a text means, written out in either language."""
