import pytest

from certcheck.algebra.numbers import quaternion
from certcheck.algebra.numerals import number
from certcheck.files import spelling
from certcheck.kernel.words import Letter


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0", (0,)),
        ("-1/2", (-1, 0, 0, 0, 2)),
        ("1-2i", (1, -2)),
        ("i/2", (0, 1, 0, 0, 2)),
        ("2+w", (3, 1, 1, 1, 2)),
        ("(1+2w)/2", (0, 1, 1, 1, 2)),
        ("(1+i-j+k)/2", (1, 1, -1, 1, 2)),
    ],
)
def test_reads_numbers(text, value):
    assert number(text) == quaternion(*value)


@pytest.mark.parametrize(
    ("grammar", "texts", "message"),
    [
        ("number", "|1.5|1e3|1/0|1 + i|-|٣|1+i+j+k+w|i+t", "a number such as"),
        ("number", "+1|01|-0|2/4|3/1|i+1|1i|1+0i|(1+i)|(i)/2|1+i/2|i+w|(1", "one spelling"),
        ("number", "1" * 2001 + "|" + "1+" * 6001, "limit"),
        ("number", "t|1+2t", "without t"),
        ("integer", "|+1|01|-0|1_0|1/2|i", "an integer"),
        ("integer", "1" * 2001, "limit"),
        ("fraction", "i|w", "a rational number"),
        ("letter", "|1|r^|r^a^b|r s", "a letter"),
        ("name", "|1a|.a|a/b|a b|é|a\n|" + "a" * 81, "a name"),
    ],
    ids=range(9),
)
def test_refuses_other_spellings(grammar, texts, message):
    for text in texts.split("|"):
        with pytest.raises(ValueError, match=message):
            (number if grammar == "number" else getattr(spelling, grammar))(text)


def test_reads_letters():
    letters = [Letter("r"), Letter("r", -2), Letter("r", 1, "a")]
    assert [spelling.letter(text) for text in ("r", "r^-2", "r^a")] == letters
