"""Questions in the source language, and the answers that steer later translations."""
