"""The trench booklet, after Guazzelli (1997)."""
