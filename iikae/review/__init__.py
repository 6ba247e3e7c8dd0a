"""Help for the writer of a text: the checker, and questions."""
