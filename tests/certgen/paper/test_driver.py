import os
import signal

import pytest

from certgen.errors import CertgenError, InputError, OutOfReach
from certgen.paper.driver import generate
from certgen.steps.certificate import Certificate


def certificate(stem, *premises):
    made = Certificate(stem)
    made.step("s", "made-up", [f"{premise}/s" for premise in premises])
    return made


RECIPES = {
    "lemma-6": lambda: [certificate("lemma-6")],
    "lemma-6.1": lambda: [certificate("lemma-6.1", "table"), certificate("lemma-6.1.balls")],
    "lemma-6.10": lambda: [certificate("lemma-6.10")],
    "table": lambda: [certificate("table")],
    "theorem": lambda: [certificate("theorem", "lemma-6.1.balls")],
}


def test_the_files_do_not_depend_on_the_number_of_jobs():
    one, many = generate(RECIPES, jobs=1), generate(RECIPES, jobs=4)
    assert len(one.files) == 6
    assert list(one.files.items()) == list(many.files.items())
    assert one.covers("anything.yaml")


def test_only_takes_in_what_is_referred_to_and_speaks_for_nothing_else():
    edition = generate(RECIPES, ["theorem", "theorem"], jobs=2)
    stems = {name.removesuffix(".yaml") for name in edition.files}
    assert stems == {"theorem", "lemma-6.1", "lemma-6.1.balls", "table"}
    assert edition.covers("lemma-6.1.old-part.yaml")
    assert not any(map(edition.covers, ["lemma-6.10.yaml", "lemma-6.yaml", "other.yaml"]))
    assert not generate(RECIPES, ["lemma-6"]).covers("lemma-6.1.yaml")


def test_statements_with_one_recipe_are_made_together():
    def both():
        return [certificate("first"), certificate("first.balls"), certificate("second")]

    recipes = {"first": both, "second": both, "table": RECIPES["table"]}
    assert len(generate(recipes).files) == 4
    edition = generate(recipes, ["second"])
    assert set(edition.files) == {"first.yaml", "first.balls.yaml", "second.yaml"}
    assert edition.covers("first.old-part.yaml") and not edition.covers("table.yaml")


def refuse():
    raise OutOfReach("too many simplices")


def die():
    os.kill(os.getpid(), signal.SIGKILL)


@pytest.mark.parametrize(
    ("recipe", "message"),
    [(refuse, "a: too many simplices"), (die, "a: .* died of SIGKILL.* a smaller --jobs")],
)
def test_a_failure_names_its_statement(recipe, message):
    with pytest.raises(CertgenError, match=message):
        generate({"a": recipe})


def test_an_unknown_statement_gets_a_suggestion():
    with pytest.raises(InputError, match=r"did you mean lemma-6\.10\?"):
        generate(RECIPES, ["Lemma 6.10"])


@pytest.mark.parametrize(
    ("made", "message"),
    [
        ([certificate("a", "nowhere")], "no recipe makes"),
        ([certificate("a.part")], "must make"),
        ([certificate("a"), certificate("a")], "must make"),
        ([certificate("a"), certificate("b")], "must make"),
    ],
)
def test_a_recipe_must_keep_to_its_own_files(made, message):
    with pytest.raises(CertgenError, match=message):
        generate({"a": lambda: made})
