"""Back ends. They draw a sheet as it is given and decide nothing."""
