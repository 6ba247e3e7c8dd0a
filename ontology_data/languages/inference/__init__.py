"""What a language with articles and subjects must mark, and a concept may leave open."""
