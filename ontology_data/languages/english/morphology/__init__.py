"""English words, from text and back to text."""
