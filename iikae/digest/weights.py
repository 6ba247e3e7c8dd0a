"""What each cue of a detail adds to the log odds that a headline keeps it.

`training/fit_headlines.py` fits them to model-written sentences and their compressions.
"""

WEIGHTS = {
    "apposition": 0.9,
    "of a bare noun": 0.8,
    "clause": 0.8,
    "later clause": 0.8,
    "role": 0.5,
    "set off": 0.5,
    "in order to": 0.5,
    "after": 0.4,
    "place": 0.3,
    "name": 0.3,
    "concerning": 0.2,
    "of a verb with no object": 0.2,
    "next to its noun": 0.1,
    "relative": 0.0,
    "title": -0.1,
    "compound": -0.3,
    "any": -0.3,
    "adjective": -0.3,
    "log place": -0.4,
    "adverb": -0.4,
    "phrase": -0.4,
    "log words": -0.4,
    "fronted": -0.5,
    "of a speaker": -0.6,
    "log distance": -0.7,
    "time": -0.9,
    "of a report": -0.9,
    "aside": -1.0,
    "log core words": -1.1,
    "meanwhile": -1.2,
}
