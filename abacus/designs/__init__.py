"""A site in, a result out. The entry is `design_trench`, in `design`."""
