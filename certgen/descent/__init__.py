"""Lorentzian lattices seen from a cusp: heights, balls and descent."""
