"""A loopback server that behaves like GitHub Pages: a sub-path, gzip, a ten-minute cache."""

import contextlib
import functools
import gzip
import mimetypes
import re
import socket
import threading
import time
import zlib
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

PREFIX = "/some/fork/"
ALREADY_COMPRESSED = (".woff2", ".png", ".pdf", ".zip", ".whl")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@functools.lru_cache(maxsize=512)
def _compressed(data):
    return gzip.compress(data, 6)


class Server(ThreadingHTTPServer):
    """`mounts` maps a sub-path to a folder. `faults` maps a pattern to a way of failing:
    "missing", "drop" (hang up), "cut" (half, then hang up), "corrupt" or "stall".
    `log` has (path, bytes sent)."""

    daemon_threads = True
    request_queue_size = 64

    def __init__(self, folder, prefix=PREFIX):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.mounts = {prefix: Path(folder)}
        self.faults = {}
        self.log = []
        self.bits_per_second = None
        self._line = threading.Lock()
        self._free_at = 0
        self.closing = threading.Event()
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.url = self.origin + prefix

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, request, client_address):
        """A browser may hang up at any time."""

    def send(self, stream, data):
        """With a limit on the rate, all responses share the one line."""
        step = 16_000 if self.bits_per_second else len(data) or 1
        for start in range(0, len(data), step):
            piece = data[start : start + step]
            if rate := self.bits_per_second:
                with self._line:
                    begin = max(self._free_at, time.monotonic() - 0.005)
                    due = self._free_at = begin + 8 * len(piece) / rate
                time.sleep(max(0, due - time.monotonic()))
            stream.write(piece)

    def file_for(self, path):
        for prefix, folder in self.mounts.items():
            if path.startswith(prefix) and ".." not in path:
                file = folder / path.removeprefix(prefix)
                file = file / "index.html" if file.is_dir() else file
                if file.is_file():
                    return file
        return None


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *_):
        pass

    def do_GET(self):
        server, path = self.server, unquote(urlsplit(self.path).path)
        fault = next((how for name, how in server.faults.items() if re.search(name, path)), None)
        if fault == "drop":
            self.close_connection = True
            return None
        file = server.file_for(path)
        if file is None or fault == "missing":
            return self._answer(404, {"Content-Length": 0})
        data = file.read_bytes()
        if fault == "corrupt":
            data = data[: len(data) // 2]
        headers = {
            "Content-Type": mimetypes.guess_type(file)[0] or "application/octet-stream",
            "Cache-Control": "max-age=600",
            "ETag": f'"{zlib.crc32(data)}"',
        }
        if self.headers["If-None-Match"] == headers["ETag"]:
            return self._answer(304, headers)
        if file.suffix not in ALREADY_COMPRESSED:
            data, headers["Content-Encoding"] = _compressed(data), "gzip"
        self._answer(200, headers | {"Content-Length": len(data)})
        broken = fault in ("cut", "stall")
        data = data[: len(data) // 2] if broken else data
        server.log.append((path, len(data)))
        with contextlib.suppress(OSError):
            server.send(self.wfile, data)
        if fault == "stall":
            server.closing.wait(60)
        self.close_connection |= broken
        return None

    def _answer(self, status, headers):
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, str(value))
        self.end_headers()
