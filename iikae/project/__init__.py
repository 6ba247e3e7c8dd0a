"""The user's own: glossaries, and what is learned from translation memories."""
