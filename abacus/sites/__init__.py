"""`abacus design`: from a soil profile to checked members, for one trench or a pipeline."""
