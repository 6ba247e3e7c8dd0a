"""What English must mark and a concept may leave open."""
