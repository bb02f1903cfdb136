"""Chart families, in one package per kind of booklet."""
