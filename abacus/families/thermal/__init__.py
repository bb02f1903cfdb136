"""The strut temperature booklet, after Massad (1978)."""
