"""A full disk or a closed pipe on stdout or stderr gives a message or a quiet end."""

import os
import subprocess
import sys

import pytest

from support import ROOT
from support.cli import write_case
from support.sheets import CASE, written

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")]
LIST = ROOT / "examples" / "line-list.csv"
COMMANDS = [
    ("--version",),
    ("--help",),
    ("calc", "--help"),
    ("calc", "case.yaml"),
    ("calc", "case.yaml", "--format", "pdf"),
    ("applies", "blasius", "Re=5e4", "epsilon_r=0"),
    ("verify", "a.json"),
    ("batch", LIST),
    ("kb", "list", "fluids"),
    ("init",),
]


@pytest.fixture
def started(tmp_path):
    write_case(tmp_path, CASE)
    (tmp_path / "a.json").write_bytes(written("json"))

    def start(*arguments, **streams):
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
        return subprocess.run([sys.executable, "-m", "pipeproof", *arguments], cwd=tmp_path, text=True, **streams)

    return start


@pytest.fixture
def full():
    with open("/dev/full", "w") as device:
        yield device


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: " ".join(map(str, command[:4:3])))
def test_a_full_disk(started, full, command):
    done = started(*command, stdout=full)
    assert (done.returncode, done.stderr) == (2, "cannot write to standard output: No space left on device\n")


@pytest.mark.parametrize("command", [("--help",), ("--version",), ("kb", "list", "fluids")], ids=str)
def test_a_closed_pipe_is_a_quiet_end(started, closed_pipe, command):
    done = started(*command, stdout=closed_pipe)
    assert (done.returncode, done.stderr) == (0, "")


def test_a_closed_pipe_changes_neither_the_verdict_nor_the_files(started, closed_pipe, tmp_path):
    write_case(tmp_path, CASE.replace("<= 2 m", "<= 1 m"))
    assert started("calc", "case.yaml", "--tables", "out", stdout=closed_pipe, stderr=closed_pipe).returncode == 1
    assert (tmp_path / "out" / "nodes.csv").exists()


def test_messages_that_are_lost_give_status_2(started, full, tmp_path):
    assert started("calc", "case.yaml", "-o", "a.txt", stderr=full).returncode == 2
    assert "1.736 m" in (tmp_path / "a.txt").read_text("utf-8")
    assert started("calc", "--no-such-option", stderr=full).returncode == 2
    assert started("--version", stderr=full).returncode == 0
    assert started("--version", stdout=full, stderr=full).returncode == 2


def test_no_stdout_at_all(started):
    done = started("init", preexec_fn=lambda: os.close(1))
    assert (done.returncode, done.stderr) == (2, "cannot write to standard output: it is closed\n")
