"""Tables in every format that offices save, as rows of cells under a header."""
