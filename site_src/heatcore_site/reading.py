"""Reading the pages and problems that an author has saved."""

from pathlib import Path

from heatcore_site.errors import BuildError, shown


def decoded(file: Path, encoding: str = "utf-8-sig") -> str:
    """The file's text, or a `BuildError` that says how to save it."""
    try:
        # UTF-16 without its byte-order mark passes for UTF-8, but for its zeros.
        text = file.read_bytes().replace(b"\0", b"\xff").decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise BuildError(f"{shown(file)}, line {line}: not UTF-8. Save it as UTF-8.") from None
    except OSError as error:
        raise BuildError(f"{shown(file)}: cannot be read ({error.strerror}).") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
