"""Reading what users write: scalars, matrices and lattice files."""
