"""Hermitian lattices over the three rings: arithmetic, reduction, vectors and invariants."""
