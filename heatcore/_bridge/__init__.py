"""What the page calls: a JSON request in, a JSON reply out.

A request's "op" names a module here, whose `reply` function answers it. One that can send
part of its answer ahead passes that to the request's "preview".
"""

import importlib
import json
from collections.abc import Callable

from heatcore._errors import InputError
from heatcore._progress import reporting

# Imported now, so that start-up and its snapshot include what every page needs.
from heatcore._bridge import solve as _solve  # noqa: F401  # isort: skip


def handle(
    request: str,
    progress: Callable[[float], None] | None = None,
    preview: Callable[[str], None] = lambda _: None,
) -> str:
    asked = json.loads(request) | {"preview": lambda part: preview(_encoded(part))}
    module = importlib.import_module(f"{__name__}.{asked['op']}")
    try:
        with reporting(progress):
            reply = module.reply(asked)
    except InputError as error:
        reply = {"errors": {error.name: error.cause}}
    return _encoded(reply)


def _encoded(reply: object) -> str:
    return json.dumps(reply, allow_nan=False, separators=(",", ":"))
