"""Any lattice with a null vector: the cusps and generators of Aut L, by covering with balls."""
