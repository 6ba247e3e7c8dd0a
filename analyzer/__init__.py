"""Text to ranked feature structures, for any language that brings a grammar and a guide."""
