"""Steps that say whether two lattices, in the bases that were given, are isometric."""

from flint import fmpz_mat

from certgen.lattices.hermitian import Lattice
from certgen.steps.certificate import Certificate


class PairDraft:
    """A certificate about two lattices. `labels` name them in the bases that its rule uses."""

    def __init__(self, stem: str, title: str, first: Lattice, second: Lattice) -> None:
        self.certificate, self._given = Certificate(stem, title), (first, second)
        self.labels = [
            self.certificate.lattice("first", first),
            self.certificate.lattice("second", second),
        ]
        self._changes: list[str] = []

    def use_basis(self, side: int, lattice: Lattice, matrix: fmpz_mat, label: str = "") -> None:
        """`matrix` is an isometry from `lattice` to the first one given, or to the second."""
        given, name = self._given[side], self.labels[side]
        if lattice != given:
            self.labels[side] = self.certificate.lattice(label or f"{name}.reduced", lattice)
            step = self.certificate.step(
                f"{name}.basis",
                "isometry",
                source=self.labels[side],
                target=name,
                matrix=given.matrix_entries(matrix),
            )
            self._changes.append(step)

    def comparing(self, rule: str, **witness: object) -> Certificate:
        """By one step that has the two lattices as its source and target."""
        source, target = self.labels
        step = self.certificate.step(rule, rule, (), None, source=source, target=target, **witness)
        return self.concluding(step)

    def concluding(self, step: str) -> Certificate:
        for change in self._changes:
            step = self.certificate.step(f"in-{change}", "transport", [change, step])
        self.certificate.conclude(step)
        return self.certificate
