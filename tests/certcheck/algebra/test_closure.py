from itertools import islice

from certcheck.algebra.closure import closure


def test_lists_each_item_once_and_breadth_first():
    assert list(closure([1, 1], lambda n: [2 * n % 7, 3 * n % 7])) == [1, 2, 3, 4, 6, 5]


def test_an_endless_closure_can_be_cut_short():
    assert list(islice(closure([0], lambda n: [n + 1]), 3)) == [0, 1, 2]
