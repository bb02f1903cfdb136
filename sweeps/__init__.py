"""Grids of cases, run through the solvers. Numbers in, numbers out."""
