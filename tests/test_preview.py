"""The part of a sheet that Python sends ahead of its reply."""

import json

import pytest

from heatcore._bridge import handle
from tests.references import REFERENCES


def ask(id, **more):
    parts = []
    request = {"op": "solve", "id": id, "system": "SI", "givens": {}, "units": {}} | more
    return json.loads(handle(json.dumps(request), None, parts.append)), list(map(json.loads, parts))


@pytest.mark.parametrize("id", REFERENCES)
def test_it_agrees_with_the_reply_and_does_not_change_it(id):
    plain, unasked = ask(id)
    assert unasked == []
    blocks = plain["sheet"]["blocks"]
    first = list(blocks)[::-3]

    reply, [part] = ask(id, first=[*first, "gone"])

    assert reply == plain
    assert list(reply["sheet"]["blocks"]) == list(blocks)
    wanted = {key: blocks[key] for key in first} | {"gone": None}
    assert part == plain["sheet"] | {"blocks": wanted}
