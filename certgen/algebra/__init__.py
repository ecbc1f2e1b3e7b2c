"""Exact arithmetic: rings, spans, reduction and enumeration. No Hermitian forms."""
