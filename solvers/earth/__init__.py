"""Earth and water pressures, and the stability of the trench bottom."""
