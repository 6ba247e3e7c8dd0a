"""Training of the parsing guides. Nothing here is needed to run the translator."""
