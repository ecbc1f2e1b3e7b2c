"""Two lattices are not isometric."""
