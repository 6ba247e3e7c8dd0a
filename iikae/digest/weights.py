"""What each cue of a detail adds to the log odds that a headline keeps it.

They come from a logistic regression on model-labelled compressions of news sentences.
"""

WEIGHTS = {
    "role": 0.9,
    "clause": 0.7,
    "concerning": 0.7,
    "later clause": 0.6,
    "of a verb with no object": 0.4,
    "after": 0.4,
    "name": 0.4,
    "apposition": 0.3,
    "next to its noun": 0.3,
    "of a bare noun": 0.3,
    "any": 0.3,
    "set off": 0.3,
    "in order to": 0.2,
    "place": 0.2,
    "relative": 0.1,
    "compound": 0.0,
    "adjective": 0.0,
    "phrase": -0.2,
    "log place": -0.5,
    "title": -0.5,
    "log words": -0.5,
    "aside": -0.6,
    "log distance": -0.7,
    "adverb": -0.7,
    "of a speaker": -0.8,
    "of a report": -0.9,
    "log core words": -0.9,
    "time": -0.9,
    "fronted": -1.1,
    "meanwhile": -1.3,
}
