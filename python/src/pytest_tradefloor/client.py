"""Calls to `/platform`."""

import json
from collections.abc import Iterator, Mapping
from contextlib import closing
from datetime import datetime
from http.client import HTTPConnection
from typing import Any
from urllib.parse import urlencode, urlsplit

from .times import format_time

Query = Mapping[str, str | float | bool | datetime | None]

# Advancing the clock answers only after all the work that falls due.
TIMEOUT_SECONDS = 600
PAGE_SIZE = 500


class Refusal(Exception):
    """The server answered with an error. `problem` is its RFC 9457 document."""

    def __init__(self, call: str, status: int, problem: dict[str, Any]) -> None:
        self.status = status
        self.problem = problem
        self.detail: str = problem["detail"]
        super().__init__(f"{call} got {status}: {self.detail}")


def given(**fields: object) -> dict[str, object]:
    """Leaves out what is None, so that the server's defaults apply."""
    return {name: value for name, value in fields.items() if value is not None}


def _query_text(value: str | float | bool | datetime) -> str:
    if isinstance(value, datetime):
        return format_time(value)
    return value if isinstance(value, str) else json.dumps(value)


def _problem_in(content: bytes) -> dict[str, Any]:
    try:
        return {"detail": "", **json.loads(content)}
    except (ValueError, TypeError):
        return {"detail": content.decode(errors="replace")}


class Platform:
    """Any route of `/platform`, with the admin token. A path begins with `/v1/`."""

    def __init__(self, url: str, token: str) -> None:
        self._address = urlsplit(url).netloc
        self._token = token

    def call(
        self, method: str, path: str, body: object = None, *, query: Query | None = None, csv: str | bytes | None = None
    ) -> Any:
        """Sends `body` as JSON, or `csv` as it is. Returns the reply's JSON, or else its text, or None if empty."""
        __tracebackhide__ = True
        if not path.startswith("/v1/"):
            raise ValueError(f"A path begins with /v1/, as in /v1/clock. This one is {path}.")
        if body is not None and csv is not None:
            raise TypeError("Give body or csv, not both.")
        headers = {"Authorization": f"Bearer {self._token}"}
        payload = None
        if csv is not None:
            headers["Content-Type"] = "text/csv"
            payload = csv.encode() if isinstance(csv, str) else csv
        elif body is not None:
            headers["Content-Type"] = "application/json"
            payload = json.dumps(body, default=format_time, allow_nan=False).encode()
        search = urlencode({name: _query_text(value) for name, value in (query or {}).items() if value is not None})
        target = f"/platform{path}?{search}" if search else f"/platform{path}"

        # Unlike urllib, http.client reads no proxy settings.
        with closing(HTTPConnection(self._address, timeout=TIMEOUT_SECONDS)) as connection:
            connection.request(method, target, payload, headers)
            reply = connection.getresponse()
            content = reply.read()
        if reply.status >= 400:
            raise Refusal(f"{method} {path}", reply.status, _problem_in(content))
        if not content:
            return None
        return json.loads(content) if "json" in reply.getheader("Content-Type", "") else content.decode()

    def items(self, path: str, field: str, query: Query | None = None) -> Iterator[Any]:
        """What a list route holds under `field`, through all its pages."""
        cursor = None
        while True:
            page = self.call("GET", path, query={"limit": PAGE_SIZE, **(query or {}), "cursor": cursor})
            yield from page[field]
            cursor = page.get("next_cursor")
            if cursor is None:
                return
