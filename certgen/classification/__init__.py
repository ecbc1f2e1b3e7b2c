"""The census of Lorentzian lattices of rank 3."""
