"""heatcore as someone else installs it."""

import json
import math
import shutil

import pytest

from tests.browser.reader import DESKTOP, enter, result
from tests.browser.server import Server
from tests.packaging.installing import ROOT, UV, environment, install, run
from tests.references import REFERENCES


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed afresh so that uncommitted work is tested too."""
    folder = tmp_path_factory.mktemp("repository")
    listed = run("git", "ls-files", "-zco", "--exclude-standard", cwd=ROOT).stdout
    for name in listed.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-nm", "Snapshot"]):
        run(*git, *command, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository):
    """Built from the source archive, which checks that too."""
    run(UV, "build", cwd=repository)
    [built] = repository.glob("dist/*.whl")
    return built


def check_command(programs, folder):
    def heatcore(*words):
        return run(programs / "heatcore", *words, cwd=folder).stdout

    reference = REFERENCES["unheated-start"]  # It reads the table of air.
    found = json.loads(heatcore("solve", "unheated-start", "--json"))["results"]
    for name, value in reference["results"].items():
        assert found[name] == pytest.approx(value, rel=reference["rtol"])
    assert "k = 18.97" in heatcore("properties", "AISI 304", "548 K")
    heatcore("variants", "steel-balls", "--force")
    assert "are annealed" in (folder / "variants" / "sheets.html").read_text("utf-8")


@pytest.mark.parametrize("version", ["3.11", "3.13"])
def test_a_wheel_and_a_git_address_each_give_a_working_command(
    tmp_path, repository, wheel, version
):
    programs = environment(tmp_path, version)
    install(programs, wheel)
    check_command(programs, tmp_path)
    install(programs, "pip")
    run(programs / "pip", "uninstall", "-y", "heatcore", cwd=tmp_path)
    run(programs / "pip", "install", f"git+{repository.as_uri()}", cwd=tmp_path)
    check_command(programs, tmp_path)


def test_the_plugin_says_that_it_needs_python_3_13(tmp_path, wheel):
    programs = environment(tmp_path, "3.11")
    install(programs, f"{wheel}[site]")
    run(programs / "heatcore", "new", "course", cwd=tmp_path)
    done = run(programs / "mkdocs", "build", cwd=tmp_path / "course", check=False)
    assert done.returncode
    assert "needs Python 3.13" in done.stderr
    assert "Traceback" not in done.stderr


def test_an_outside_site_runs_its_own_problem_live(tmp_path, wheel, browser):
    programs = environment(tmp_path, "3.13")
    install(programs, wheel)
    run(programs / "heatcore", "new", "course", cwd=tmp_path)
    run(UV, "run", "--python", programs.parent, "mkdocs", "build", "-s", cwd=tmp_path / "course")
    with Server(tmp_path / "course" / "site") as server:
        context = browser.new_context(viewport=DESKTOP, base_url=server.url)
        page = context.new_page()
        page.goto("hot-wire/")
        enter(page, "t", "17")  # Two time constants.
        assert result(page, "T") == pytest.approx(293.15 + 180 * math.exp(-2))
        page.get_by_role("button", name="Practise").click()
        page.wait_for_selector('[data-practice="set"] [data-question]')

        page.goto("toolbox/")
        before = result(page, "T_centre")
        enter(page, "t", "1 h")
        assert result(page, "T_centre") != before
        assert page.locator(".hc-chart svg").count()
        assert page.locator(".hc-cells tbody tr").count() > 50
        context.close()
