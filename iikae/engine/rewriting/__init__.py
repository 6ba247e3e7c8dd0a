"""The rewriter: a model proposes other wordings of a draft, and the concepts accept or refuse."""
