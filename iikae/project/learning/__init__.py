"""Learn terms and preferences from translation memories and from plain text."""
