"""The sections, timber types, pipes and soil classes that ship with Abacus."""
