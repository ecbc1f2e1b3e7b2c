from collections import Counter

from certgen.paper.hypergeometric import Weights, enumerate_weights

FOUND = enumerate_weights(90)


def test_finds_the_94_tuples():
    sizes = Counter(len(weights.numerators) for weights in FOUND)
    assert sizes == dict(zip(range(5, 13), (54, 18, 9, 6, 3, 2, 1, 1), strict=True))
    assert max(weights.denominator for weights in FOUND) == 42


def test_only_one_tuple_of_seven_or_more_points_lacks_orders_3_and_4():
    (lacking,) = (w for w in FOUND if len(w.numerators) >= 7 and not {3, 4} & set(w.orders))
    assert lacking == Weights((2, 3, 3, 3, 3, 3, 3), 10)
    assert (lacking.orders, lacking.is_cocompact) == ([2, 5], True)
