from certgen.report.accepted import accepted_documents
from certgen.report.snapshot import check_copy
from tests.report_examples import folder_of, mirrors


def test_keeps_the_title_and_the_order_of_names(tmp_path):
    (document,) = accepted_documents(check_copy(folder_of(tmp_path, m=mirrors()))).values()
    assert document.title == "Parallel mirrors"
    assert list(document.steps["parallel"].witness["reflections"]) == ["first", "b", "c"]


def test_follows_references_into_a_witness_file(tmp_path):
    witness = mirrors().replace("statement: mirrors\n", "").partition("conclusions")[0]
    user = "format: 1\nstatement: user\nconclusions: [again]\n"
    user += "steps: [{id: again, rule: translations, from: [big/parallel]}]"
    documents = accepted_documents(check_copy(folder_of(tmp_path, big=witness, user=user)))
    assert documents["user.yaml"].needs == ("big.yaml",)
    (conclusion,) = documents["user.yaml"].conclusions
    assert conclusion.premises == (documents["big.yaml"].steps["parallel"],)
