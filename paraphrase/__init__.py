"""Budgeted search for a representation that a language can say."""
