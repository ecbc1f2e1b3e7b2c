"""Exact arithmetic: numbers, rings, matrices, lattices and their points."""
