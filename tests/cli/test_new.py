"""`heatcore new`. tests/packaging builds and visits what it writes."""

import json
import tomllib
from importlib import metadata
from pathlib import Path

import pytest
import yaml

from heatcore._cli import main

ROOT = Path(__file__).parents[2]
PUBLIC = "https://example.org/me/heatcore"


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def recorded(folder):
    project = tomllib.loads((folder / "pyproject.toml").read_text("utf-8"))
    [requirement] = project["project"]["dependencies"]
    return requirement.removeprefix("heatcore[site] @ ")


def installed_from(monkeypatch, record):
    class Installed:
        def read_text(self, _):
            return record and json.dumps(record)

    monkeypatch.setattr(metadata, "distribution", lambda _: Installed())


@pytest.mark.parametrize(
    ("record", "source", "reachable"),
    [
        (
            {"url": PUBLIC, "vcs_info": {"vcs": "git", "commit_id": "c0de"}, "subdirectory": "a"},
            f"git+{PUBLIC}@c0de#subdirectory=a",
            True,
        ),
        ({"url": f"{PUBLIC}.whl", "archive_info": {}}, f"{PUBLIC}.whl", True),
        ({"url": "file:///my%20clone", "dir_info": {}}, "file:///my%20clone", False),
        (
            {"url": "file:///clone", "vcs_info": {"vcs": "git", "commit_id": "c0de"}},
            "git+file:///clone@c0de",
            False,
        ),
    ],
)
def test_it_records_where_it_came_from(tmp_path, monkeypatch, capsys, record, source, reachable):
    installed_from(monkeypatch, record)
    assert main(["new", str(tmp_path)]) == 0
    assert recorded(tmp_path) == source
    assert ("GitHub cannot reach it" not in " ".join(capsys.readouterr().out.split())) == reachable


def test_with_no_record_it_asks_for_a_source(tmp_path, monkeypatch, capsys):
    installed_from(monkeypatch, None)
    assert main(["new", str(tmp_path)]) == 2
    assert "--source: is needed" in capsys.readouterr().err
    assert not contents(tmp_path)


@pytest.mark.parametrize(
    ("typed", "source"),
    [
        (PUBLIC, f"git+{PUBLIC}"),
        (f" git+{PUBLIC}.git@v1 ", f"git+{PUBLIC}.git@v1"),
        (f"{PUBLIC}/archive/main.zip", f"{PUBLIC}/archive/main.zip"),
        ("git@example.org:me/heatcore.git", "git+ssh://git@example.org/me/heatcore.git"),
        (str(ROOT), ROOT.resolve().as_uri()),
    ],
)
def test_a_source_as_people_paste_it(tmp_path, typed, source):
    assert main(["new", str(tmp_path), "--source", typed]) == 0
    assert recorded(tmp_path) == source


@pytest.mark.parametrize(
    "typed", ["", "no/such/folder", "https://", f"{PUBLIC} b", "https://me:word@example.org/a"]
)
def test_a_bad_source_is_refused(tmp_path, capsys, typed):
    assert main(["new", str(tmp_path), "--source", typed]) == 2
    assert capsys.readouterr().err.startswith("heatcore: --source: ")
    assert not contents(tmp_path)


def test_it_writes_nothing_if_a_file_is_in_the_way(tmp_path, capsys):
    (tmp_path / "mkdocs.yml").write_text("mine")
    assert main(["new", str(tmp_path)]) == 2
    assert "already has mkdocs.yml" in capsys.readouterr().err
    assert contents(tmp_path) == {tmp_path / "mkdocs.yml": b"mine"}
    assert main(["new", str(tmp_path / "mkdocs.yml")]) == 2
    assert "cannot be written" in capsys.readouterr().err


def test_it_keeps_a_readme_and_takes_any_name(tmp_path):
    folder = tmp_path / "Wärme: #1 @NAME@"
    folder.mkdir()
    (folder / "README.md").write_text("mine")
    assert main(["new", str(folder)]) == 0
    assert (folder / "README.md").read_text() == "mine"
    config = yaml.load((folder / "mkdocs.yml").read_text("utf-8"), yaml.BaseLoader)
    assert config["site_name"] == folder.name


def test_its_workflow_is_the_one_that_is_linted_here(tmp_path):
    assert main(["new", str(tmp_path)]) == 0
    workflow = ".github/workflows/pages.yml"
    assert (tmp_path / workflow).read_text() == (ROOT / workflow).read_text()
