"""The program as a process: narrow encodings, full disks, closed pipes and signals."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import templates
from abacus.text.characters import plain_letters

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and /proc")

ABACUS = [sys.executable, "-m", "abacus"]
READ = "read --depth 4.5 --struts 1.0,2.5 --thrust 60 --shape triangular --water bottom --cohesion 5 --phi 20"


@pytest.mark.parametrize(("encoding", "read_as"), [("cp1252", "cp1252"), ("cp850", "cp850"), ("ascii", "utf-8")])
def test_no_sign_is_lost_to_a_narrow_encoding(encoding, read_as):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    done = subprocess.run([*ABACUS, *READ.split(), "--lang", "pt"], env=environment, capture_output=True, check=True)
    text = (done.stdout + done.stderr).decode(read_as)
    assert "?" not in text
    assert all(words in text.replace("−", "-").replace("φ", "phi") for words in ("F = -", "phi 20°", "reação"))


def test_all_our_wording_has_plain_letters():
    words = "".join(path.read_text("utf-8") for path in Path(templates.__file__).parent.glob("wording/*/*.toml"))
    assert {sign for sign in set(words) if not sign.isascii() and "\\" in plain_letters(sign)} == set()


@pytest.mark.parametrize("line", [READ.replace("1.0,2.5", "1") + " --phi 30", "--help"])
def test_a_full_standard_output_gets_one_line(line):
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run([*ABACUS, *line.split()], stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, done.stderr) == (2, "abacus: cannot write standard output: No space left on device\n")


def test_a_closed_pipe_is_silent():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*ABACUS, "--help"], stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("name", ["x.xlsx", "x.csv"])
def test_no_room_for_a_file_gets_one_line_and_leaves_nothing(tmp_path, name):
    # A limit on the size of files fails a write as a full disk does.
    command = ["sh", "-c", 'ulimit -f 4; exec "$@"', "sh", *ABACUS, "sweep", "thermal", "-o", name, "--jobs", "1"]
    environment = os.environ | {"TMPDIR": str(tmp_path), "PYTHONDONTWRITEBYTECODE": "1"}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1), done.stderr
    assert "cannot write" in done.stderr
    assert list(tmp_path.iterdir()) == []


def workers_of(group):
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            # A process that has ended, and only waits to be reaped, has no command line.
            if os.getpgid(int(folder.name)) == group != int(folder.name) and (folder / "cmdline").read_bytes():
                found.append(folder.name)
        except OSError:
            continue  # it has just ended
    return found


@pytest.mark.parametrize("pause", [0.1, 1])
@pytest.mark.parametrize(
    ("number", "send"), [(signal.SIGTERM, "kill"), (signal.SIGTERM, "killpg"), (signal.SIGINT, "killpg")]
)
def test_a_signal_leaves_no_worker_no_file_and_no_traceback(tmp_path, number, send, pause):
    with subprocess.Popen(
        [*ABACUS, "build", "--jobs", "2"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as build:
        while len(workers_of(build.pid)) < 2:
            assert build.poll() is None
            time.sleep(0.05)
        time.sleep(pause)  # the workers are starting, or at work
        getattr(os, send)(build.pid, number)
        # The pipe closes only when every process that holds it has ended.
        _, said = build.communicate(timeout=120)
    assert (build.returncode, said) == (128 + number, "abacus: interrupted\n")
    assert workers_of(build.pid) == []
    assert list(tmp_path.iterdir()) == []


# Beside another thread nothing is forked, so the workers are joblib's.
BESIDE_A_THREAD = """
import threading
from abacus.cli import main
threading.Thread(target=threading.Event().wait, daemon=True).start()
main()
"""


def is_worker(pid):
    """joblib also starts processes that only track its resources."""
    return b"resource_tracker" not in Path(f"/proc/{pid}/cmdline").read_bytes()


@pytest.mark.parametrize(
    ("program", "language", "words"),
    [
        (ABACUS, "en", "a worker process was killed"),
        ([sys.executable, "-c", BESIDE_A_THREAD], "pt", "falta de memória"),
    ],
    ids=["forked", "joblib"],
)
def test_a_killed_worker_gets_one_line_and_a_status_of_its_own(tmp_path, program, language, words):
    command = [*program, "build", "--jobs", "2", "--lang", language]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, start_new_session=True) as build:
        while len(workers := [pid for pid in workers_of(build.pid) if is_worker(pid)]) < 2:
            assert build.poll() is None
            time.sleep(0.05)
        time.sleep(0.3)
        os.kill(int(workers[-1]), signal.SIGKILL)
        _, said = build.communicate(timeout=120)
    assert (build.returncode, said.count("\n")) == (3, 1), said
    assert words in said
    assert workers_of(build.pid) == []
    assert list(tmp_path.iterdir()) == []
