"""Parts of a sentence's meaning, with their own wording. Summaries and facts are made of them."""
