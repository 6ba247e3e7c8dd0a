"""What only English adds to the shared inference: its counted habits, and its noun compounds."""
