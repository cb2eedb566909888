"""Options, and the start and end of the server, each in a pytest run of its own."""

import os
import shlex
import sys
from pathlib import Path

import pytest


@pytest.fixture
def project(pytester):
    pytester.makepyfile("def test_it(floor): assert floor.url")
    return pytester


def script(source):
    return shlex.join([sys.executable, "-c", source])


def echo(name):
    """A command that fails, and says with what arguments."""
    return script(f"import sys; sys.exit(' '.join([{name!r}, *sys.argv[1:]]))")


def test_a_server_that_fails_shows_the_end_of_its_log_however_long(project):
    command = script("import sys; sys.stderr.write('x' * 1_000_000); sys.exit('\\nThe disk is ' + 'full.')")
    result = project.runpytest_subprocess("--tradefloor-command", command, timeout=50)
    result.assert_outcomes(errors=1)
    result.stdout.fnmatch_lines(["*ended with status 1*", "The disk is full."])


def test_a_server_that_hangs_is_ended(project):
    command = script("import os, time; open('pid', 'w').write(str(os.getpid())); time.sleep(100)")
    result = project.runpytest_subprocess("--tradefloor-command", command, "--tradefloor-timeout", "3")
    result.stdout.fnmatch_lines(["*was not ready after 3 s*"])
    with pytest.raises(ProcessLookupError):
        os.kill(int(Path("pid").read_text()), 0)


def test_the_command_line_wins_over_the_environment_and_that_over_the_file(project, monkeypatch):
    project.makeini(
        f"[pytest]\ntradefloor_command = {echo('file')}\ntradefloor_seed = 3\ntradefloor_clock = 2024-01-02"
    )
    flags = "serve --temporary --json --port 0 --clock 2024-01-02"
    monkeypatch.delenv("TRADEFLOOR_COMMAND", raising=False)
    project.runpytest_subprocess().stdout.fnmatch_lines([f"file {flags} --seed 3"])
    monkeypatch.setenv("TRADEFLOOR_COMMAND", echo("variable"))
    project.runpytest_subprocess().stdout.fnmatch_lines([f"variable {flags} --seed 3"])
    result = project.runpytest_subprocess("--tradefloor-command", echo("flag"), "--tradefloor-seed", "0")
    result.stdout.fnmatch_lines([f"flag {flags} --seed 0"])


def test_the_default_command_is_on_the_path_or_in_node_modules(project, monkeypatch):
    monkeypatch.delenv("TRADEFLOOR_COMMAND", raising=False)
    monkeypatch.setenv("PATH", str(project.path / "bin"))
    project.runpytest_subprocess().stdout.fnmatch_lines(["There is no `tradefloor` on PATH or in node_modules/.bin.*"])
    for folder in ("node_modules/.bin", "bin"):
        program = project.path / folder / "tradefloor"
        program.parent.mkdir(parents=True)
        program.write_text(f"#!/bin/sh\necho 'from {folder}' >&2")
        program.chmod(0o755)
        project.runpytest_subprocess().stdout.fnmatch_lines([f"from {folder}"])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("tradefloor_sead = 7", "*no option tradefloor_sead*"),
        ("tradefloor_seed = seven", "*tradefloor_seed is not valid*"),
        ("tradefloor_clock = wall", "*only a simulated clock can be reset*"),
    ],
)
def test_a_wrong_option_stops_the_run(project, line, message):
    project.makeini(f"[pytest]\n{line}")
    result = project.runpytest_subprocess()
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    result.stderr.fnmatch_lines([message])


@pytest.mark.parametrize(
    "ending", ["pass", "signal.raise_signal(signal.SIGINT)", "signal.raise_signal(signal.SIGTERM)"]
)
def test_the_server_stops_however_the_run_ends(pytester, ending):
    pytester.makepyfile(f"""
        import pathlib, signal

        def test_it(floor, _tradefloor):
            pathlib.Path("pid").write_text(str(_tradefloor[0]._process.pid))
            {ending}
    """)
    pytester.runpytest_subprocess()
    with pytest.raises(ProcessLookupError):
        os.kill(int(Path("pid").read_text()), 0)


def test_each_xdist_worker_has_one_server(pytester):
    pytester.makepyfile("""
        import pathlib, pytest

        @pytest.mark.parametrize("turn", range(4))
        def test_it(floor, worker_id, turn):
            pathlib.Path(f"seen-{worker_id}-{floor.url.rpartition(':')[2]}").touch()
    """)
    pytester.runpytest_subprocess("-n", "2").assert_outcomes(passed=4)
    seen = [path.name.split("-") for path in pytester.path.glob("seen-*")]
    assert sorted(worker for _, worker, _ in seen) == ["gw0", "gw1"]
    assert len({port for _, _, port in seen}) == 2
