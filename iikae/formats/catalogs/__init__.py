"""Catalogs: files that hold the strings of an interface, each a message under a key."""
