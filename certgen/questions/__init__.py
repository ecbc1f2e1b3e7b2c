"""A researcher's questions about their own lattice, each answered with a certificate."""
