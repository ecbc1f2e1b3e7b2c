"""A presentation of Aut L, and what it shows that no word can: an index from below, and a no."""
