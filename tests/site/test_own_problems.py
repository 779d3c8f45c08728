"""What is wrong with an author's files stops the build, with the file and line and no traceback."""

import codecs

import pytest

from heatcore_site import own_problems
from heatcore_site.errors import BuildError
from heatcore_site.runtime import build_runtime
from tests.site.projects import CONFIG, SQUARE, SQUARE_PAGE, build, write

HEAD = """\
from heatcore.sheet import Choice, Number, problem
INPUTS = [Number("L", 2), Choice("side", "in", "Side", {"in": "In", "out": "Out"})]
@problem(title="T", inputs=INPUTS, cases=[{"L": 5}])
def solve(s, g):
"""
# Each body starts on line 5.
FAULTS = {
    "misspelt": (
        "    g.width",
        "line 5: with the default givens, AttributeError: no input 'width'",
    ),
    "divides": ("    1 / (g.L.value - 2)", "line 5: with the default givens, ZeroDivisionError"),
    "in_a_case": ("    assert g.L.value < 5", "line 5: with L=5, AssertionError"),
    "in_an_option": ("    {'in': 1}[g.choice('side')]", "line 5: with side=out, KeyError: 'out'"),
    "refuses": (
        "    s.require(False, 'L', 'is odd')",
        "line 5: with the default givens, L: is odd",
    ),
    "caption": ("    s.note('n', 'It is {wide}.')", "line 5: with the default givens, nothing is"),
    "late": ("    s.table('t', '', [], lambda: 1 / 0)", "line 5: with the default givens, ZeroDiv"),
    "reads": (f"    open({__file__!r})", "line 5: with the default givens, FileNotFoundError"),
    "endless": ("    while True: pass", "line 5: with the default givens, this loop is still"),
    "exits": ("    pass\nraise SystemExit(3)", "line 6: SystemExit: 3"),
    "renamed": ("    pass\nwork = solve\ndel solve", "line 3: the function under @problem must"),
}
SOUND = {
    "helper": "def half():\n    from fractions import Fraction\n    return Fraction(1, 2)\n",
    "uses_helper": HEAD + "    from . import helper\n    print(helper.half(), end='')",
    "picky": HEAD + "    s.require(g.choice('side') == 'in', 'side', 'must be in')",
}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("problems")
    for name, text in (SOUND | {n: HEAD + body for n, (body, _) in FAULTS.items()}).items():
        (folder / f"{name}.py").write_text(text, "utf-8")
    files = own_problems.own_files(folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(own_problems, "_SECONDS", 3)
        with pytest.raises(BuildError) as raised:
            own_problems.try_in_browser(files, build_runtime(files))
    return str(raised.value)


@pytest.mark.parametrize("name", FAULTS)
def test_a_problem_that_fails_in_the_browser_is_placed(report, name):
    assert f"{name}.py, {FAULTS[name][1]}" in report


def test_sound_problems_and_helpers_pass(report):
    assert not [name for name in SOUND if f"{name}.py" in report]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("wall.py", b"", "wall.py: the id “wall” is taken by one of heatcore's own"),
        ("hot-rod.py", b"", "hot_rod.py: the id “hot-rod” is taken by .*hot-rod.py"),
        ("Hot rod.py", b"", "Hot rod.py: the name is the problem's id"),
        ("a.py", "\nT = '5 °C'".encode("cp1252"), "a.py, line 2: not UTF-8"),
        ("a.py", "T = 5".encode("utf-16"), "a.py, line 1: not UTF-8"),
        ("a.py", "T = 5".encode("utf-16-le"), "a.py, line 1: not UTF-8"),
    ],
)
def test_an_unusable_name_or_encoding_is_refused(tmp_path, name, content, message):
    (tmp_path / "hot_rod.py").touch()
    (tmp_path / name).write_bytes(content)
    with pytest.raises(BuildError, match=message):
        own_problems.own_files(tmp_path)


def test_a_declared_encoding_is_honoured_and_litter_is_passed_over(tmp_path):
    (tmp_path / "a.py").write_bytes("# coding: cp1252\nT = '5 °C'".encode("cp1252"))
    (tmp_path / "._a.py").write_bytes(b"\0\5\26\7")
    assert own_problems.own_files(tmp_path) == [tmp_path / "a.py"]


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("problems/a.py", b"\ndef f(:", "problems/a.py, line 2: "),
        ("problems/a.py", b"def f():\n  import numpy", "problems/a.py, line 2: imports numpy, "),
        ("problems/a.py", b"def f(m):\n  __import__(m)", "line 2: imports a computed name"),
        ("problems/a.py", b"import square", "must be imported as `from . import square`"),
        ("docs/a.md", "# A\n\n5 °C".encode("cp1252"), "docs/a.md, line 3: not UTF-8"),
        ("docs/a.md", b"{{problem square}}", "a plain space inside each pair of braces"),
        ("docs/a.md", b"{{ problem my-own }}", "A problem of your own would be my_own.py"),
        ("mkdocs.yml", b"site_name: A\nplugins: [heatcore]", "needs the Material theme"),
    ],
)
def test_the_build_stops_and_says_why(tmp_path, file, content, message):
    (write(tmp_path, {"index.md": SQUARE_PAGE}) / file).write_bytes(content)
    done = build(tmp_path)
    assert done.returncode
    assert message in done.stderr.replace("\\", "/")
    assert "Traceback" not in done.stderr


def test_files_saved_on_windows_build(tmp_path):
    def from_windows(text):
        return codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode()

    write(tmp_path, {})
    (tmp_path / "docs").mkdir()
    page = "---\norder: 1\n---\n" + SQUARE_PAGE + "\n[The college](/college/)\n"
    (tmp_path / "docs/index.md").write_bytes(from_windows(page))
    (tmp_path / "mkdocs.yml").write_text(CONFIG + "nav: [./*]\n")
    (tmp_path / "problems/square.py").write_bytes(from_windows(SQUARE.format(faces=1)))
    done = build(tmp_path)
    assert done.returncode == 0, done.stderr
    assert 'data-value="4"' in (tmp_path / "site/index.html").read_text("utf-8")


def test_the_build_tries_even_a_problem_that_no_page_uses(tmp_path):
    (write(tmp_path, {"index.md": "# A"}) / "problems/unused.py").write_text("\nsize = sise\n")
    done = build(tmp_path)
    assert (
        "unused.py, line 2: NameError: name 'sise' is not defined\n    size = sise" in done.stderr
    )
    assert "Traceback" not in done.stderr
