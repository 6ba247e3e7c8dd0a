"""Whether to trust a finished sentence: checks that find a fault, and the risk of a hidden one."""
