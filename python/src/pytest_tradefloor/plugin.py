"""The hooks and fixtures that pytest loads."""

from collections.abc import Iterator
from contextlib import ExitStack

import pytest

from . import options
from .floor import Floor
from .server import Ready, Server, ServerError, running
from .world import START


def pytest_addoption(parser: pytest.Parser) -> None:
    options.register(parser)


def pytest_configure(config: pytest.Config) -> None:
    options.check(config)


def _floor_of(ready: Ready) -> Floor:
    return Floor(ready["url"], ready["admin_token"], ready["user_id"], dict(ready["keys"]))


@pytest.fixture(scope="session")
def _tradefloor(
    pytestconfig: pytest.Config, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[tuple[Server, Ready]]:
    """One server for the run, or for each xdist worker. It starts when a test first asks for `floor`."""
    with ExitStack() as stack:
        try:
            command, cwd = options.serve_command(pytestconfig)
            server = stack.enter_context(running(command, cwd, tmp_path_factory.mktemp("tradefloor")))
            ready = server.wait_until_ready(options.timeout_seconds(pytestconfig))
        except ServerError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        _floor_of(ready).snapshots.save(START)
        yield server, ready


@pytest.fixture
def floor(_tradefloor: tuple[Server, Ready]) -> Floor:
    """A Tradefloor as it was at the start: its URL, keys, clock, market events, accounts, drills and request log."""
    server, ready = _tradefloor
    server.check_running()
    clean = _floor_of(ready)
    clean.reset()
    for snapshot in clean.snapshots.list():
        clean.snapshots.delete(snapshot["name"])
    return clean
