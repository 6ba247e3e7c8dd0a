"""The upper ontology, as typed classes. Every concept of the lexicon is under one of them."""
