"""Facts: the claims of a text, one by one."""
