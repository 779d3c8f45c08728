"""The build's zip files, as Python's `zipfile` and the page's own reader see them."""

import io
import json
import subprocess
import zipfile

import pytest

from heatcore_site.node import node_executable
from heatcore_site.runtime._stages import SCRIPTS
from heatcore_site.runtime._zip import zipped

FILES = {
    "a/__init__.pyc": b"",
    "a/data/Gröber.csv": b"Bi,Fo\n" * 50_000,
    "a/again.csv": b"Bi,Fo\n" * 9,
    "b/bytes": bytes(range(256)),
}
UNPACK = """
const { unpack } = await import(process.argv[1]);
const entries = await unpack((await import("node:fs")).readFileSync(0));
console.log(JSON.stringify(entries.map(([name, bytes]) => [name, [...bytes]])));
"""


@pytest.mark.parametrize("compress", [True, False])
def test_zipfile_reads_back_every_file(compress):
    with zipfile.ZipFile(io.BytesIO(zipped(FILES, compress=compress))) as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == FILES


def test_the_page_reads_back_every_file():
    command = [node_executable(), "--no-warnings", "--input-type=module", "-e", UNPACK]
    printed = subprocess.check_output(
        [*command, (SCRIPTS / "archive.ts").as_uri()], input=zipped(FILES)
    )
    assert {name: bytes(content) for name, content in json.loads(printed)} == FILES
