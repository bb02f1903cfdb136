"""Mechanics: pure functions on arrays, in kN, m, kPa and degrees."""
