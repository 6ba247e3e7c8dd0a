"""The way of a sentence: reading, discourse, writing, trust and parallel runs."""
