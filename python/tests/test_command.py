"""The child process, and what becomes of its messages."""
import datetime
import math
import os
import re
import shlex
import signal
import subprocess
import sys
import time

import pytest

import adjprod
from adjprod import _command
from adjprod._messages import translate

SERIES = [3, 1, 4, 1, 5, 9, 2, 6]
WAVE = [math.sin(k) for k in range(40)]


@pytest.mark.parametrize("function, arguments, options, said", [
    (adjprod.serial_test, [SERIES], dict(samples=0), "^samples needs"),
    (adjprod.serial_test, [SERIES], dict(statistic="--help"), "^statistic cannot be"),
    (adjprod.serial_test, [SERIES], dict(method="normal", seed=2), 'method="normal"'),
    (adjprod.serial_test, [SERIES], dict(max_time=datetime.timedelta(0), method="exact"), "^max_time"),
    (adjprod.serial_test, [SERIES], dict(lag=8), "lag"),
    (adjprod.serial_test, [SERIES], dict(threshold=3), "threshold"),
    (adjprod.serial_test, [SERIES], dict(seed=math.nan), "^seed is nan"),
    (adjprod.serial_test, [SERIES], dict(nan_policy="propagate"), "^nan_policy"),
    (adjprod.serial_test, [WAVE], dict(method="exact"), 'method="monte-carlo"'),
    (adjprod.correlogram, [SERIES], dict(level=95), "level"),
    (adjprod.correlogram, [SERIES], dict(max_lag=0), "max_lag"),
    (adjprod.correlogram, [[None, None]], dict(nan_policy="keep"), "only missing values"),
    (adjprod.distribution, [WAVE], {}, "samples=100000"),
    (adjprod.maximize, [SERIES], dict(cost="loop", left=2), '^left .* cost="loop"'),
    (adjprod.maximize, [SERIES], dict(choose=9), "(?i)choose"),
    (adjprod.maximize, [SERIES], dict(nan_policy="keep"), "^nan_policy"),
    (adjprod.summary, [], dict(family="odd"), "with n"),
    (adjprod.summary, [], {}, "either"),
])
def test_bad_input_is_a_value_error_with_no_flags(function, arguments, options, said):
    with pytest.raises(ValueError, match=said) as problem:
        function(*arguments, **options)
    assert not re.search(r" -+[a-z]|^-|adjprod ", str(problem.value))


@pytest.mark.parametrize("message, expected", [
    ("No. Add --samples 100 --seed 1.", "No. Add samples=100, seed=1."),
    ("--seed needs --method exact or normal.", 'seed needs method="exact" or "normal".'),
    ("No. Try --max-time 30s, or --ranks.", 'No. Try max_time="30s", or ranks=True.'),
    ("No. Use --shard 1/2, or add --round DIGITS first.", "No. Add decimals=... first."),
    ("No. Add --keep-missing. See adjprod read.", 'No. Add nan_policy="keep".'),
    ("The --new-flag fails. Use adjprod max.", "The new flag fails. Use maximize()."),
])
def test_any_flag_is_translated_or_its_advice_is_left_out(message, expected):
    assert translate(message, ["method", "samples", "seed", "max_time", "decimals", "ranks"]) == expected


def test_neither_numpy_nor_pandas_is_imported():
    code = "import adjprod, sys; print(adjprod.cost([2, 3, 4]), {'numpy', 'pandas'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "20 set()\n"


def test_a_chosen_program_that_is_not_there_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("ADJPROD", str(tmp_path / "none"))
    with pytest.raises(FileNotFoundError, match="ADJPROD is"):
        adjprod.cost([1])


@pytest.fixture
def stand_in(monkeypatch, tmp_path):
    """Puts a shell script in the command's place."""
    if os.name == "nt":
        pytest.skip("It needs a shell.")

    def write(lines):
        script = tmp_path / "adjprod"
        script.write_text(f"#!/bin/sh\n{lines}\n")
        script.chmod(0o755)
        monkeypatch.setenv("ADJPROD", str(script))
    return write


def test_a_crash_is_not_bad_input(stand_in):
    stand_in("echo broken >&2; exit 1")
    with pytest.raises(RuntimeError, match="exit code 1. broken"):
        adjprod.cost([1])


def test_an_interrupt_of_python_alone_stops_the_child(stand_in, tmp_path):
    pid = tmp_path / "pid"
    stand_in(f'echo $$ >{shlex.quote(str(pid))}; exec {shlex.quote(_command._program())} "$@"')
    code = (
        "import adjprod, signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "adjprod.serial_test(range(2000), method='monte-carlo', samples=10**8, threads=1, max_time='1d')"
    )
    with subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE, text=True) as python:
        while python.poll() is None and not (pid.exists() and pid.read_text()):
            time.sleep(0.05)
        time.sleep(0.5)
        python.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in python.communicate(timeout=60)[1]
    with pytest.raises(ProcessLookupError):
        os.kill(int(pid.read_text()), 0)
