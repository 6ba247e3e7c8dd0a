"""Syntax: tokens, feature structures, grammar rules and what a morphology provides."""
