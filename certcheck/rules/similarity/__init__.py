"""One covering for all the lattices that have the same real form."""
