"""The steps from the printed properties and forces to each check's use, for an engineer to repeat by hand."""
