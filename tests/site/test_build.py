"""The build refuses a faulty page, and `mkdocs serve` follows edits."""

import contextlib
import subprocess
import time
from urllib.request import urlopen

import pytest

from tests.browser.server import free_port
from tests.site.projects import SQUARE_PAGE, build, mkdocs, write

OPEN = "{{ problem square }}\n\n"


@pytest.mark.parametrize(
    ("page", "named"),
    [
        ("{{ problem sqare }}", "sqare"),
        (OPEN + "{{ step volume }}", "volume"),
        (OPEN + "It is {{ width }} wide.", "width"),
        (OPEN + "{{ try L=-1 | Shrink it }}", "L"),
        ("{!absent.md!}", "absent.md"),
        (r"So $\frac{1}{\nosuch}$.", "nosuch"),
        ("[Away](absent.md)", "absent.md"),
        ('<a href="absent/">Away</a>', "absent/"),
        ("[Down](#absent)", "#absent"),
    ],
)
def test_a_faulty_page_fails_the_build_and_the_fault_is_named(tmp_path, page, named):
    done = build(write(tmp_path, {"index.md": f"# Page\n\n{page}\n"}))
    assert done.returncode != 0
    assert named in done.stderr
    assert "index." in done.stderr
    assert "Traceback" not in done.stderr


def shows(address, text):
    for _ in range(1200):
        with contextlib.suppress(OSError), urlopen(address) as response:
            if text in response.read().decode():
                return True
        time.sleep(0.1)
    return False


def test_serve_follows_a_page_and_a_problems_python(tmp_path):
    write(tmp_path, {"index.md": SQUARE_PAGE})
    host = f"127.0.0.1:{free_port()}"
    with subprocess.Popen(mkdocs("serve", "-a", host), cwd=tmp_path) as server:
        try:
            assert shows(f"http://{host}", 'data-value="4"')
            assert shows(f"http://{host}", '"offline": false')
            (tmp_path / "docs/index.md").write_text(SQUARE_PAGE + "\nAn afterthought.")
            assert shows(f"http://{host}", "An afterthought.")
            write(tmp_path, {}, faces=6)
            assert shows(f"http://{host}", 'data-value="24"')
        finally:
            server.terminate()
