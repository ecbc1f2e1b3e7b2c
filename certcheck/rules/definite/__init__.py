"""Definite lattices: short vectors, automorphisms, classes and covering radii."""
