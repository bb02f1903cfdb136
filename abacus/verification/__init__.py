"""`abacus verify`: measuring a finished PDF from what is drawn in it."""
