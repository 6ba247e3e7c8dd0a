"""Tools for those who build ontologies: look up, lint, export and draw."""
