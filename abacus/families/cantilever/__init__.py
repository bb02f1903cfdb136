"""The cantilever wall booklet, after Ferrandin (2012)."""
