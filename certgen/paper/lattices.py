"""The definite lattices that the paper treats, by name. The catalogue may hold more."""

FIFTEEN = (
    *("G", "sqrt2-G", "D4-G", "D6-G", "E8-G"),
    *("E", "E2", "E3", "D3-theta", "Coxeter-Todd"),
    *("H", "sqrt2-H", "H2", "E8-H", "Barnes-Wall"),
)
THIRTEEN = tuple(name for name in FIFTEEN if name not in ("Coxeter-Todd", "Barnes-Wall"))
