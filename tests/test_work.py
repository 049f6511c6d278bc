"""Work in several processes: whatever befalls a worker, the caller finishes, and no worker outlives it."""

import contextlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time

import pytest

import footdoc
from footdoc import work

from support import OPEN, ROOT, write

JOBS = """
import os, pathlib, signal, time
HERE = pathlib.Path(__file__).parent

def square(item):
    '''The caller holds its first item until a worker has taken one, so that both always take part.'''
    number, fate, caller = item
    if os.getpid() == caller:
        while not (HERE / "taken").exists():
            time.sleep(0.02)
        if fate == "waits":
            print("started", flush=True)
            time.sleep(600)
    else:
        (HERE / "pid").write_text(str(os.getpid()))
        (HERE / "taken").touch()
        print("a library's chatter", flush=True)
        if fate == "dies":
            os.kill(os.getpid(), signal.SIGTERM)
        if fate == "exits":
            os._exit(0)
        if fate in ("stalls", "waits"):
            time.sleep(600)
    if fate == "raises" and number:
        raise LookupError(number)
    return number * number, os.getpid() == caller
"""
SCRIPT = """
import json, os, sys
import jobs
from footdoc import pool, work
print("script ran", flush=True)
work._cores, pool.PATIENCE_SECONDS = lambda: 3, 1.0
try:
    print(json.dumps(work.mapped(jobs.square, [(n, sys.argv[1], os.getpid()) for n in range(30)], "Squaring")))
except KeyboardInterrupt:
    sys.exit(130)
"""
SQUARES = [number * number for number in range(30)]


@pytest.fixture
def script(tmp_path):
    """It has no `if __name__ == "__main__"`."""
    (tmp_path / "jobs.py").write_text(JOBS)
    (tmp_path / "script.py").write_text(SCRIPT)
    return [sys.executable, tmp_path / "script.py"]


def finished(*command):
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


@pytest.mark.parametrize("fate", ["lives", "dies", "exits", "stalls"])
def test_an_unguarded_script_runs_once_and_gets_every_result_in_order(script, fate):
    done = finished(*script, fate)
    once, results = done.stdout.splitlines()
    squares, by_caller = zip(*json.loads(results), strict=True)
    assert (done.returncode, done.stderr, once, list(squares)) == (0, "", "script ran", SQUARES)
    assert all(by_caller) == (fate != "lives")


def test_an_exception_is_raised_in_the_caller(script):
    assert finished(*script, "raises").stderr.splitlines()[-1].startswith("LookupError")


@pytest.mark.parametrize("setup", ["sys.executable = 'python-that-is-absent'", "sys.frozen = True", "pass"])
def test_the_caller_does_what_no_worker_can(setup):
    """A worker cannot start, or cannot import a function of the script's own."""
    code = f"""
import sys, time
from footdoc import work
{setup}
def square(number):
    time.sleep(0.02)
    return number * number
work._cores = lambda: 2
print(work.mapped(square, range(30), "Squaring"))
"""
    done = finished(sys.executable, "-c", code)
    assert (done.stdout, done.stderr) == (f"{SQUARES}\n", "")


def test_a_worker_inherits_no_lock_of_a_thread_that_python_does_not_count(script, tmp_path):
    """As Pango's font thread is. A fork would copy the lock, held, without the thread that releases it."""
    (tmp_path / "jobs.py").write_text(f"""{JOBS}
import _thread
LOCK = _thread.allocate_lock()
def locked(item):
    if os.getpid() != item[2]:
        LOCK.acquire()
        LOCK.release()
    return square(item)
""")
    hold = "import _thread; jobs.LOCK.acquire(); _thread.start_new_thread(jobs.LOCK.acquire, ())\ntry:"
    script[1].write_text(SCRIPT.replace("jobs.square", "jobs.locked").replace("try:", hold))
    results = json.loads(finished(*script, "lives").stdout.splitlines()[1])
    assert [square for square, _ in results] == SQUARES and not all(by_caller for _, by_caller in results)


def is_running(pid):
    with contextlib.suppress(OSError), open(f"/proc/{pid}/stat") as status:  # noqa: PTH123
        return status.read().rpartition(") ")[2][0] != "Z"
    return False


@pytest.mark.skipif(sys.platform != "linux", reason="It signals a group of processes, and reads /proc.")
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_no_worker_outlives_a_stop(script, tmp_path, stop):
    def own_group():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    stop = getattr(signal, stop)
    script[1].write_text(SCRIPT.replace("lambda: 3", "lambda: 2"))
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "preexec_fn": own_group}
    with subprocess.Popen([*script, "waits"], **pipes) as running:
        assert [running.stdout.readline() for _ in range(2)] == ["script ran\n", "started\n"]
        worker = int((tmp_path / "pid").read_text())
        assert is_running(worker)
        (os.killpg if stop == signal.SIGINT else os.kill)(running.pid, stop)
        _, errors = running.communicate(timeout=120)
    assert (errors, running.returncode) == ("", 130 if stop == signal.SIGINT else -stop)
    for _ in range(1200):
        time.sleep(0.05 * is_running(worker))
    assert not is_running(worker)


def test_work_goes_on_meanwhile_and_its_result_is_waited_for():
    with work.meanwhile(abs, -7) as result:
        assert work.mapped(abs, [-1, -2], "Counting") == [1, 2]
        assert result() == 7


@pytest.mark.parametrize("table", [OPEN, None], ids=["a search", "many supports"])
def test_one_long_item_reports_its_progress(table, tmp_path, monkeypatch):
    heard = []
    monkeypatch.setattr(work.options, "listener", heard.append)
    monkeypatch.setattr(work, "_QUIET_SECONDS", 0)
    if not table:
        path = shutil.copytree(ROOT / "projects" / "building", tmp_path, dirs_exist_ok=True) / "project.toml"
        given = {"length": '"10 ft"', "width": '"10 ft"', "thickness": '"24 in"', "bars": '{x = "9 #8", y = "9 #8"}'}
        path.write_text(re.sub(r'(\w+) = "auto"', lambda found: f"{found[1]} = {given[found[1]]}", path.read_text()))
    footdoc.check(write(tmp_path, {"F1": table}) if table else tmp_path)
    assert any(re.search(r"0 of 1 \(.*(designs tried|combinations)\)", each) for each in heard), heard
