"""What each cue of a detail adds to the log odds that a headline keeps it.

`training/fit_headlines.py` fits them to model-written sentences and their compressions.
"""

WEIGHTS = {
    "apposition": 1.0,
    "of a bare noun": 0.8,
    "clause": 0.8,
    "later clause": 0.7,
    "set off": 0.5,
    "role": 0.5,
    "in order to": 0.4,
    "after": 0.4,
    "place": 0.3,
    "concerning": 0.2,
    "of a verb with no object": 0.2,
    "name": 0.1,
    "next to its noun": 0.1,
    "title": 0.0,
    "relative": 0.0,
    "any": -0.2,
    "compound": -0.2,
    "log place": -0.4,
    "adjective": -0.4,
    "phrase": -0.4,
    "adverb": -0.4,
    "log words": -0.5,
    "fronted": -0.5,
    "of a speaker": -0.6,
    "log distance": -0.7,
    "of a report": -0.9,
    "time": -0.9,
    "aside": -1.0,
    "log core words": -1.1,
    "meanwhile": -1.2,
}
