"""A linter for prose that is to be translated."""
