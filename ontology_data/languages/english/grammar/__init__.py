"""The English grammar files, and the sketch that stands in for a failed parse."""
