import csv
import re

import pytest

import heatcore
from heatcore._cli import main
from heatcore.units import read_quantity
from tests.references import REFERENCES


def write(folder, *words):
    assert main(["variants", *words, "--out", str(folder)]) == 0
    sheets, key, answers = (
        (folder / name).read_text("utf-8-sig")
        for name in ("sheets.html", "key.html", "answers.csv")
    )
    return sheets, key, list(csv.DictReader(answers.splitlines()))


def test_each_variant_differs_and_its_answers_follow_from_its_givens(tmp_path):
    sheets, key, rows = write(tmp_path, "steel-balls", "roller-bearings", "-n", "12", "--units=US")
    assert sheets.count("<article>") == key.count("<article>") == 12
    assert len({row["givens"] for row in rows}) == 24
    for row in rows:
        givens = dict(pair.split("=") for pair in row["givens"].split("; "))
        sheet = heatcore.solve(row["problem"], **givens)
        exact, kind = sheet.results[row["result"]], sheet._results[row["result"]].kind
        assert float(row["si_value"]) == pytest.approx(exact)
        printed = read_quantity(f"{row['value']} {row['unit']}", kind).value
        assert printed == pytest.approx(exact, rel=1e-4)
        assert float(row["low"]) < float(row["value"]) < float(row["high"])


def test_every_problem_is_set_whole_and_only_the_key_has_its_answers(tmp_path):
    sheets, key, _ = write(tmp_path, *REFERENCES, "-n", "1")
    assert sheets.count('class="hc-schematic"') >= len(REFERENCES)
    for html in (sheets, key):
        assert not re.findall(r"\{\{|\$|\\[a-z]+|merror|<script|https?:", html)
    answers = re.findall(r"<td><b>([^<]*\d{3}\s[^<]*)</b>", key)
    assert len(answers) > 30
    # An answer may happen to equal a given, as a mean of two temperatures can.
    assert sum(f">{answer}<" in sheets for answer in answers) <= 2
    assert "seed" not in sheets


def test_the_same_command_gives_the_same_sheets_and_a_seed_changes_them(tmp_path):
    first = write(tmp_path, "tile-iron")
    assert write(tmp_path, "tile-iron", "--force") == first
    assert write(tmp_path, "tile-iron", "--force", "--seed", "500")[0] != first[0]


def test_a_title_stays_text(tmp_path):
    sheets, _, _ = write(tmp_path, "firewall", "--title", "<script>A & B")
    assert "<script>" not in sheets
    assert "&lt;script&gt;A &amp; B" in sheets


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["steel-ball"], "steel-balls"),
        (["wall"], "is a calculator"),
        (["firewall", "firewall"], "twice"),
        (["firewall", "-n", "0"], "--count: must be from 1 to 500"),
        (["firewall", "--seed", "x"], "seed: must be a whole number"),
        (["firewall", "--out", "."], "already has key.html"),
        (["firewall", "--out", "key.html"], "cannot write to key.html"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(tmp_path, monkeypatch, capsys, words, said):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "key.html").write_text("mine")
    assert main(["variants", *words]) == 2
    assert said in capsys.readouterr().err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]
