"""The user's, the core and the compiled knowledge: loading, counts and caches."""
