"""The null lines that descent leaves, and a group's orbits on them."""
