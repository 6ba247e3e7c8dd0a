"""Japanese words, from text and back to text."""
