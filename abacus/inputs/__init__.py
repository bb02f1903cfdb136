"""Reading what users write: decoding, parsing and validation."""
