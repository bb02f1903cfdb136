"""The sweep behind a design sheet: a few kits, and the edge of the ground in which each passes every check."""
