"""A design in words and on paper."""
