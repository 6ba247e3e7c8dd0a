"""A folder for each language, and what the languages have in common."""
