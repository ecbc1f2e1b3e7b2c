"""The trusted kernel: numbers, lattices, facts and general rules. No input or output."""
