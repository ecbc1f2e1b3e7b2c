import pytest

from certgen.output.relations import export_presentation, presentation_lines, spell_relation
from certgen.questions.presentations import Presented
from tests.algebra_systems import needs_gap, printed_by


@pytest.mark.parametrize(
    ("relation", "text"),
    [
        (((0, 6),), "g1^6"),
        (((0, 1), (1, -2)), "g1*g2^-2"),
        (((0, 1), (1, -1)) * 3, "(g1*g2^-1)^3"),
        (((0, 1), (1, 1)) * 2 + ((0, 1),), "g1*g2*g1*g2*g1"),
    ],
)
def test_spells_a_relation(relation, text):
    assert spell_relation(relation, "g") == text


@pytest.mark.parametrize(
    ("count", "relations", "factors", "text"),
    [
        (1, [((0, 1),)], [], "trivial"),
        (2, [], [0, 0], "Z x Z"),
        (2, [((0, 2),), ((1, 3),)], [6], "Z/6"),
        (3, [((1, 4),), ((2, 3), (0, 1), (2, 3), (0, -1))], [2, 12, 0], "Z/2 x Z/12 x Z"),
    ],
)
def test_the_abelianisation_has_the_invariant_factors(count, relations, factors, text):
    assert Presented([()] * count, relations).abelianisation == factors
    assert list(presentation_lines(relations, factors))[-1].endswith(f": {text}")


@needs_gap
def test_gap_reads_a_very_long_relation():
    relation = (*((k % 2, 1) for k in range(20_000)), (2, -3))
    script = export_presentation(3, [relation])
    script += "Print(relations = [(free.1 * free.2)^10000 / free.3^3]);"
    assert printed_by("gap", script).strip() == "true"
