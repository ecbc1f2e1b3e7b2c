"""The index of a group of reflections, from the stabiliser of a cusp."""
