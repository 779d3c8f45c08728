"""A helper process that answers a line of JSON with a line of JSON."""

import json
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from heatcore_site.cache import digest
from heatcore_site.errors import BuildError

_REMEMBERED = 1000
# Outlives a build, so that `mkdocs serve` redoes only the page that changed.
_answers: dict[str, str] = {}


class Service:
    """Started when first needed. `version` must change whenever its answers could."""

    def __init__(self, command: Sequence[str | Path], version: str) -> None:
        self._command = command
        self._version = version
        self._process: subprocess.Popen[str] | None = None

    def ask(self, job: dict[str, Any]) -> Any:
        question = json.dumps(job)
        key = digest(self._version, question)
        _answers[key] = line = _answers.pop(key, "") or self._exchange(question)
        if len(_answers) > _REMEMBERED:
            del _answers[next(iter(_answers))]
        answer = json.loads(line)
        if "failed" in answer:
            raise BuildError(answer["failed"])
        return answer["done"]

    def close(self) -> None:
        if self._process:
            self._process.communicate()
            self._process = None

    def _exchange(self, question: str) -> str:
        pipe = subprocess.PIPE
        self._process = process = self._process or subprocess.Popen(
            self._command, stdin=pipe, stdout=pipe, encoding="utf-8"
        )
        assert process.stdin
        assert process.stdout
        print(question, file=process.stdin, flush=True)
        if line := str(process.stdout.readline()):
            return line
        self.close()
        raise BuildError(f"{Path(self._command[0]).name} stopped without an answer; see above")
