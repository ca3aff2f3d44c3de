"""However the objects are parted into blocks, each is computed once and its result lands on its own row."""

import numpy as np

from keringtoets.core.assessment.blocks import Blocks
from keringtoets.core.assessment.method import Method, Result, note_result, status_result
from keringtoets.core.inputs.declarations import Number
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.tables.table import Table

X = Number("x", "x", high=1000)


def sizes(blocks, count):
    return [len(part) for part in blocks.of(np.arange(count))]


def test_quick_blocks_grow_to_their_limit_and_the_last_takes_a_small_rest():
    assert sizes(Blocks(4, 50, np.inf), 150) == [4, 32, 50, 50, 14]
    assert sizes(Blocks(4, 50, np.inf), 45) == [4, 41]
    assert sizes(Blocks(4, 50, np.inf), 0) == []


def test_slow_blocks_shrink():
    assert sizes(Blocks(4, 50, -1), 9) == [4, 2, 1, 1, 1]


def test_a_kind_of_object_is_computed_together_and_keeps_its_rows():
    seen, shares = [], []

    def assess(objects, out):
        seen.append(objects[X].tolist())
        out["m_twice"][:] = 2 * objects[X]

    method = Method(
        (X,),
        (status_result("m"), Result("m_twice", "twice"), note_result("m")),
        assess,
        blocks=Blocks(2, 2, np.inf),
        own_blocks=lambda objects: [(objects[X] % 2 == 1, Blocks(9, 9, np.inf))],
    )
    objects = read_objects(Table.of([{"x": x} for x in range(10)]), method.inputs)
    columns = method.run(objects, np.array([7, 0, 3, 8, 4, 1]), shares.append)
    assert columns["m_twice"].tolist() == [14, 0, 6, 16, 8, 2]
    assert seen == [[0, 8], [4], [7, 3, 1]]
    assert shares == [2 / 6, 3 / 6, 1]
