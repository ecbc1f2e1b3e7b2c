"""Lattices in Euclidean space, given by rational Gram matrices."""
