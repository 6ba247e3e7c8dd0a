"""Concepts: classes, slots, meta classes, the ontology, the notation and serialization."""
