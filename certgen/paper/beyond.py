"""Results that are not in the paper, found by the same search as `certgen prove`."""

from collections.abc import Callable
from functools import partial
from itertools import chain

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, RINGS, Scalar
from certgen.coverings.similarity import Known, radius_by
from certgen.descent.search import REFLEC, find_descent
from certgen.errors import OutOfReach
from certgen.lattices.catalogue import CATALOGUE, PLANES, lookup
from certgen.lattices.hermitian import Lattice, hyperbolic_plane
from certgen.paper.lattices import FIFTEEN
from certgen.questions.findings import Findings, Question
from certgen.questions.horoball_method import HoroballDraft, find_automorphisms, horoball_method
from certgen.questions.outcomes import Refuted, why_not
from certgen.questions.presentations import find_shortening
from certgen.questions.prover import stages
from certgen.questions.setting import first_setting
from certgen.steps.certificate import Certificate
from certgen.steps.definite import add_covering_radius
from certgen.steps.lorentzian import covering_file

_THETA = 1 + 2 * EISENSTEIN.basis[1]
_ROOTLESS = ("Barnes-Wall", "Coxeter-Todd")
_LEECH_RADIUS = "Leech-covering-radius"
_TITLE = "Reflectivity, cusps and index"


def _eisenstein_e8() -> Lattice:
    entries = {0: EISENSTEIN.scalar(3), 1: _THETA, -1: -_THETA}
    return Lattice(EISENSTEIN, [[entries.get(b - a, 0) for b in range(4)] for a in range(4)])


def _with_plane(definite: Lattice, g: Scalar | int = 1) -> Lattice:
    return definite.direct_sum(hyperbolic_plane(definite.ring, 0, g))


def _large(name: str) -> Lattice:
    return CATALOGUE[name].direct_sum(PLANES[name])


def _lattices() -> dict[str, Lattice]:
    """By statement, the slowest first."""
    e8, d4 = _eisenstein_e8(), lookup("D4-G")
    return {
        "E8-E8-E-theta": _with_plane(e8.direct_sum(e8), _THETA),
        "Coxeter-Todd": _with_plane(CATALOGUE["Coxeter-Todd"]),
        "eisenstein-I_5_1": lookup("I_5_1-E"),
        "eisenstein-I_6_1": lookup("I_6_1-E"),
        "hurwitz-I_4_1": lookup("I_4_1-H"),
        "E8-E-theta": _with_plane(e8, _THETA),
        "D4-D4-G-1pi": _with_plane(d4.direct_sum(d4), 1 + GAUSSIAN.basis[1]),
        **{name: _with_plane(CATALOGUE[name]) for name in FIFTEEN if name not in _ROOTLESS},
        **{name: lookup(name) for name in ("II_1_1-E", "II_1_1-G", "I_1_1-G", "II_1_1-H")},
    }


def _lattices_for_horoballs() -> dict[str, Lattice]:
    rings = {1: GAUSSIAN, 3: EISENSTEIN, **{d: RINGS[f"sqrt-{d}"] for d in (2, 7, 11)}}
    picard = [[0, 0, 1], [0, 1, 0], [1, 0, 0]]
    return {
        **{f"picard-{d}": Lattice(ring, picard) for d, ring in rings.items()},
        "not-split": Lattice(GAUSSIAN, [[0, 0, 2], [0, 2, -1], [2, -1, 1]]),
    }


def _recipe(name: str, lattice: Lattice, known: Known | None = None) -> list[Certificate]:
    question = Question(name, _TITLE, lattice, also_short_roots=name in _ROOTLESS, known=known)
    *_, findings = stages(question)
    return _certificates(name, findings)


def _shared_covering(name: str, lattice: Lattice) -> tuple[Known, Certificate]:
    descent = find_descent(first_setting(lattice).cusp, REFLEC)
    known = Known(f"{name}.covering/balls-cover", descent.system, descent.covering)
    return known, covering_file(known.reference, descent)


def _leech() -> list[Certificate]:
    """One covering gives the covering radius, and serves over both rings."""
    known, covering = _shared_covering("Leech-E", _large("Leech-E"))
    definite = CATALOGUE["Leech-E"]
    if (radius := radius_by(known, definite.real_gram)) is None:
        raise OutOfReach("the balls of the descent do not give the covering radius")
    certificate = Certificate(_LEECH_RADIUS, "The covering radius of the Leech lattice")
    certificate.conclude(add_covering_radius(certificate, "Lambda", definite, radius))
    groups = (_recipe(name, _large(name), known) for name in ("Leech-E", "Leech-H"))
    return [covering, certificate, *chain(*groups)]


def _barnes_wall() -> list[Certificate]:
    hurwitz = _with_plane(CATALOGUE["Barnes-Wall"])
    known, covering = _shared_covering("Barnes-Wall", hurwitz)
    gaussian = _recipe("Barnes-Wall-G", _large("Barnes-Wall-G"), known)
    return [covering, *_recipe("Barnes-Wall", hurwitz, known), *gaussian]


def _recipe_by_horoballs(name: str, lattice: Lattice) -> list[Certificate]:
    title = f"{_TITLE}, and generators of Aut L"
    *_, findings = horoball_method(Question(name, title, lattice, also_generators=True))
    return _certificates(name, findings)


def _presentation(name: str, lattice: Lattice) -> list[Certificate]:
    whole = find_automorphisms(lattice)
    draft = HoroballDraft(name, "A presentation of Aut L", whole, whole.presentation())
    find_shortening(whole).conclude_in(draft)
    return [draft.certificate]


def _not_reflective(name: str, lattice: Lattice) -> list[Certificate]:
    *_, findings = horoball_method(Question(name, "A lattice that is not reflective", lattice))
    if not isinstance(findings.outcome, Refuted):
        raise OutOfReach(f"{name}: it was not shown that the lattice is not reflective")
    return list(findings.certificates)


def _certificates(name: str, findings: Findings) -> list[Certificate]:
    if reason := why_not(findings.outcome):
        raise OutOfReach(f"{name}: {reason}")
    return list(findings.certificates)


RECIPES: dict[str, Callable[[], list[Certificate]]] = {
    **dict.fromkeys(("Leech-E", "Leech-H", _LEECH_RADIUS), _leech),
    **dict.fromkeys(("Barnes-Wall", "Barnes-Wall-G"), _barnes_wall),
    **{name: partial(_recipe, name, lattice) for name, lattice in _lattices().items()},
    **{
        name: partial(_recipe_by_horoballs, name, lattice)
        for name, lattice in _lattices_for_horoballs().items()
    },
    **{
        f"{name}-presentation": partial(_presentation, f"{name}-presentation", lattice)
        for name, lattice in _lattices_for_horoballs().items()
        if name in ("picard-1", "picard-3", "picard-7")
    },
    "not-reflective": partial(
        _not_reflective,
        "not-reflective",
        Lattice(RINGS["sqrt-7"], [[1, 0, 0], [0, 1, 0], [0, 0, -7]]),
    ),
}
