"""A table of stretches, and its schedule."""
