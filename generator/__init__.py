"""Feature structures to text, for any language that brings a grammar and a morphology."""
