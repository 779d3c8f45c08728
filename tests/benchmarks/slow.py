"""A slower processor. Chromium's own throttle spares workers, which is where Python runs."""

import contextlib
import threading
import time

import psutil

SLICE = 0.005


@contextlib.contextmanager
def slow_processor(profile, factor):
    """Let the pages of the browser that uses `profile` run for only one slice in `factor`."""
    if factor == 1:
        yield
        return
    done = threading.Event()

    def renderers():
        found = []
        for process in psutil.Process().children(recursive=True):
            with contextlib.suppress(psutil.Error):
                command = " ".join(process.cmdline())
                if "--type=renderer" in command and profile in command:
                    found.append(process)
        return found

    def throttle():
        while not done.is_set():
            processes = renderers()
            for _ in range(10):
                for act, slices in (
                    (psutil.Process.suspend, factor - 1),
                    (psutil.Process.resume, 1),
                ):
                    for process in processes:
                        with contextlib.suppress(psutil.Error):
                            act(process)
                    time.sleep(slices * SLICE)

    thread = threading.Thread(target=throttle)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()
