"""The examples in the docs are run."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from heatcore._cli import main

ROOT = Path(__file__).parent.parent
PAGES = {
    file.relative_to(ROOT).as_posix(): file.read_text("utf-8")
    for file in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}
COMMANDS = [
    command
    for text in PAGES.values()
    for command in re.findall(
        r"(?m)^(?:uv run )?heatcore ((?:list|solve|sweep|properties|variants)\b.*)",
        text.replace("\\\n", ""),
    )
]


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if ">>> " in text])
def test_python_examples(page):
    text = PAGES[page].replace("\n```", "\n\n```")
    examples = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted
    assert not failed


@pytest.mark.parametrize("command", COMMANDS)
def test_commands(command, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(shlex.split(command.partition(" > ")[0], comments=True)) == 0
    assert capsys.readouterr().out
