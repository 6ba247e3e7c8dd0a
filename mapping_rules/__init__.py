"""Two-way rules between feature structures and concepts, and their index."""
