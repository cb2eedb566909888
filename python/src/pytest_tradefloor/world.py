"""What all users share: the clock, market events and snapshots."""

import builtins
from datetime import datetime, timedelta
from urllib.parse import quote

from .client import Platform, given
from .replies import EventKind, Market, MarketEvent, Snapshot
from .times import parse_time

# The snapshot that `Floor.reset` goes back to.
START = "_start"


class Clock:
    """The simulated clock. Each method returns where it stands, in UTC."""

    def __init__(self, platform: Platform) -> None:
        self._platform = platform

    def now(self) -> datetime:
        return parse_time(self._platform.call("GET", "/v1/clock")["now"])

    def advance(self, target: timedelta | float | datetime) -> datetime:
        """Moves by a span or a number of seconds, or to a time. Returns once all that falls due has run."""
        if isinstance(target, timedelta):
            target = target.total_seconds()
        if not isinstance(target, datetime | int | float):
            raise TypeError(f"advance takes a timedelta, seconds or a datetime, not {target!r}.")
        body = {"to" if isinstance(target, datetime) else "seconds": target}
        return parse_time(self._platform.call("POST", "/v1/clock/advance", body)["now"])

    def run(self, speed: float) -> datetime:
        """Lets it run by itself, at so many simulated seconds for each real one."""
        return parse_time(self._platform.call("POST", "/v1/clock/run", {"speed": speed})["now"])

    def pause(self) -> datetime:
        return self.run(0)


class Events:
    """Crashes, gaps, halts and wild spells. Without `at`, an event begins now."""

    def __init__(self, platform: Platform) -> None:
        self._platform = platform

    def add(
        self,
        *,
        market: Market,
        symbol: str,
        kind: EventKind,
        at: datetime | None = None,
        minutes: int | None = None,
        percent: float | None = None,
        factor: float | None = None,
    ) -> MarketEvent:
        body = given(market=market, symbol=symbol, kind=kind, at=at, minutes=minutes, percent=percent, factor=factor)
        event: MarketEvent = self._platform.call("POST", "/v1/market-events", body)
        return event

    def stage(
        self, scenario: str, *, market: Market, symbol: str, at: datetime | None = None
    ) -> builtins.list[MarketEvent]:
        """Adds the events of a named scenario, such as `flash_crash`."""
        body = given(scenario=scenario, market=market, symbol=symbol, at=at)
        return list(self._platform.call("POST", "/v1/scenarios", body)["events"])

    def list(self) -> builtins.list[MarketEvent]:
        """Earliest first."""
        return list(self._platform.items("/v1/market-events", "events"))

    def remove(self, event_id: int) -> None:
        """Only before it begins."""
        self._platform.call("DELETE", f"/v1/market-events/{event_id}")


class Snapshots:
    """Copies of the whole world, by name."""

    def __init__(self, platform: Platform) -> None:
        self._platform = platform

    def save(self, name: str) -> Snapshot:
        snapshot: Snapshot = self._platform.call("POST", "/v1/snapshots", {"name": name})
        return snapshot

    def restore(self, name: str) -> datetime:
        """Returns the time that the clock has gone back to."""
        return parse_time(self._platform.call("POST", f"/v1/snapshots/{quote(name, safe='')}/restore")["now"])

    def list(self) -> builtins.list[Snapshot]:
        return [each for each in self._platform.call("GET", "/v1/snapshots")["snapshots"] if each["name"] != START]

    def delete(self, name: str) -> None:
        self._platform.call("DELETE", f"/v1/snapshots/{quote(name, safe='')}")
