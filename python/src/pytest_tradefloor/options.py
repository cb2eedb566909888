"""The plugin's options. The command line wins over the environment, and that over the configuration file."""

import os
import shlex
import shutil
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, Literal

import pytest

from .server import ServerError

OPTIONS: dict[str, tuple[Literal["string", "int", "float"], str]] = {
    "command": ("string", "what starts Tradefloor, without `serve`; default: tradefloor on PATH or in node_modules"),
    "seed": ("int", "a whole number, for the believable market and the same ids in every run"),
    "clock": ("string", "where the simulated clock starts, such as 2025-01-06T00:00:00Z; default: now"),
    "timeout": ("float", "how many seconds the server may take to start; default: 60"),
}


def register(parser: pytest.Parser) -> None:
    group = parser.getgroup("tradefloor")
    for name, (kind, description) in OPTIONS.items():
        convert = {"string": str, "int": int, "float": float}[kind]
        group.addoption(f"--tradefloor-{name}", type=convert, metavar=name.upper(), help=description)
        parser.addini(f"tradefloor_{name}", description, type=kind, default=None)


def check(config: pytest.Config) -> None:
    """pytest only warns of a misspelt option, and the tests would then run in a world other than they say."""
    known = [f"tradefloor_{name}" for name in OPTIONS]
    # pytest has no public list of the names in the file. Version 9 renamed the private one.
    for name in getattr(config, "_inicfg" if pytest.version_tuple[0] != 8 else "inicfg", ()):
        if name.startswith("tradefloor") and name not in known:
            raise pytest.UsageError(f"There is no option {name}. Tradefloor's are {', '.join(known)}.")
    for name in OPTIONS:
        try:
            _value(config, name)
        except (TypeError, ValueError) as error:
            raise pytest.UsageError(f"tradefloor_{name} is not valid: {error}") from None
    if _value(config, "clock") == "wall":
        raise pytest.UsageError("tradefloor_clock must be a time: only a simulated clock can be reset between tests.")


def _value(config: pytest.Config, name: str) -> Any:
    value = config.getoption(f"tradefloor_{name}")
    return config.getini(f"tradefloor_{name}") if value is None else value


def _program(config: pytest.Config) -> tuple[list[str], Path]:
    here = config.invocation_params.dir
    if command := config.getoption("tradefloor_command") or os.environ.get("TRADEFLOOR_COMMAND"):
        return shlex.split(command), here
    if command := config.getini("tradefloor_command"):
        return shlex.split(command), config.rootpath
    installed = [folder / "node_modules" / ".bin" for folder in (here, config.rootpath, *config.rootpath.parents)]
    if found := shutil.which("tradefloor") or shutil.which("tradefloor", path=os.pathsep.join(map(str, installed))):
        return [found], here
    raise ServerError(
        "There is no `tradefloor` on PATH or in node_modules/.bin. Install it with npm, or name it with "
        "--tradefloor-command, TRADEFLOOR_COMMAND or tradefloor_command."
    )


def serve_command(config: pytest.Config) -> tuple[list[str], Path]:
    """The command and the folder to run it in, which is the one that its relative paths were written for."""
    program, cwd = _program(config)
    clock = _value(config, "clock") or datetime.now(timezone.utc).isoformat(timespec="seconds")
    command = [*program, "serve", "--temporary", "--json", "--port", "0", "--clock", clock]
    seed = _value(config, "seed")
    return command if seed is None else [*command, "--seed", str(seed)], cwd


def timeout_seconds(config: pytest.Config) -> float:
    return float(_value(config, "timeout") or 60)
