"""The buried pipe booklet, after Silva (2014)."""
