"""Steps of the rule `height-reduction`."""

from certgen.descent.rows import RootKind, Row
from certgen.steps.certificate import Certificate


def row_id(kind: RootKind) -> str:
    length = {1: "short", 2: "long"}.get(kind.norm, f"norm-{kind.norm}")
    height = str(kind.height)
    if kind.ring.is_commutative and not kind.height.real and kind.height.coordinates[0]:
        # The ring's generator is not imaginary, and θ is twice its imaginary part.
        multiple = kind.height.coordinates[1] // 2
        height = "theta" if multiple == 1 else f"{multiple}theta"
    spelled = height.translate(str.maketrans({"+": "p", "-": "m", "/": "_", "(": "", ")": ""}))
    return f"{kind.ring.name}-{length}-{spelled}"


def add_row(certificate: Certificate, row: Row, suffix: str = "") -> str:
    kind, id = row.kind, row_id(row.kind) + suffix
    if not certificate.has(id):
        certificate.step(
            id,
            "height-reduction",
            ring=kind.ring.name,
            norm=kind.norm,
            height=kind.height,
            radius_fourth=row.radius_fourth,
            units=kind.units,
            basis=kind.basis,
            tiling=row.covering.witness(),
        )
    return id
