"""What the user says of a trench and its ground: site files, borings and the defaults from the SPT."""
