"""What each cue of a detail adds to the log odds that a headline keeps it.

`training/fit_headlines.py` fits them to model-written sentences and their compressions.
"""

WEIGHTS = {
    "apposition": 1.0,
    "clause": 0.7,
    "later clause": 0.7,
    "of a bare noun": 0.6,
    "role": 0.6,
    "set off": 0.5,
    "in order to": 0.5,
    "of a verb with no object": 0.3,
    "next to its noun": 0.3,
    "place": 0.3,
    "name": 0.2,
    "after": 0.1,
    "any": 0.0,
    "concerning": 0.0,
    "relative": -0.1,
    "adjective": -0.1,
    "title": -0.1,
    "phrase": -0.2,
    "log place": -0.4,
    "compound": -0.4,
    "adverb": -0.4,
    "fronted": -0.5,
    "log words": -0.5,
    "of a speaker": -0.7,
    "log distance": -0.8,
    "aside": -0.9,
    "time": -0.9,
    "of a report": -1.0,
    "log core words": -1.2,
    "meanwhile": -1.3,
}
