"""What each cue of a detail adds to the log odds that a headline keeps it.

They come from a logistic regression on model-labelled compressions of news sentences.
"""

WEIGHTS = {
    "apposition": 0.9,
    "of a bare noun": 0.8,
    "later clause": 0.8,
    "clause": 0.8,
    "set off": 0.6,
    "in order to": 0.4,
    "role": 0.4,
    "after": 0.4,
    "place": 0.3,
    "concerning": 0.2,
    "name": 0.2,
    "relative": 0.1,
    "next to its noun": 0.0,
    "of a verb with no object": 0.0,
    "any": -0.2,
    "title": -0.2,
    "adjective": -0.2,
    "compound": -0.2,
    "log place": -0.3,
    "phrase": -0.4,
    "adverb": -0.4,
    "log words": -0.4,
    "fronted": -0.5,
    "of a speaker": -0.6,
    "log distance": -0.7,
    "aside": -0.8,
    "of a report": -0.9,
    "time": -0.9,
    "log core words": -1.1,
    "meanwhile": -1.2,
}
