"""The search for the lightest kit that holds in all of a set of grounds. The entry is `lightest_kit`, in `systems`."""
