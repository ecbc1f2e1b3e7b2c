"""Aut L for any small lattice, from balls that cover the Heisenberg group at each cusp."""
