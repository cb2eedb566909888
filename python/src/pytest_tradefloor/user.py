"""What belongs to one user: keys, accounts, drills and the request log."""

from datetime import datetime
from itertools import islice
from types import EllipsisType
from typing import Literal
from urllib.parse import quote

from .client import PAGE_SIZE, Platform, given
from .replies import AccountState, Fill, LoggedRequest, Order

Fault = Literal["latency", "rate_limited", "server_error", "drop_reply"]
Rejection = Literal["insufficient_funds", "halted", "market_closed", "no_liquidity"]


class Account:
    """One user's account on the exchange, at one API."""

    def __init__(self, platform: Platform, path: str) -> None:
        self._platform = platform
        self._path = path

    def read(self) -> AccountState:
        """Its cash, equity, terms and open positions."""
        state: AccountState = self._platform.call("GET", self._path)
        return state

    def set_terms(
        self,
        *,
        cash: float | EllipsisType | None = ...,
        fee_bps: float | EllipsisType | None = ...,
        slippage_bps: float | EllipsisType = ...,
        volume_share: float | EllipsisType | None = ...,
        hours: bool | EllipsisType = ...,
    ) -> AccountState:
        """Changes the terms that are given, and keeps the rest. None lifts the limit of `cash` or `volume_share`."""
        terms = dict(cash=cash, fee_bps=fee_bps, slippage_bps=slippage_bps, volume_share=volume_share, hours=hours)
        changes = {name: value for name, value in terms.items() if value is not ...}
        state: AccountState = self._platform.call("PATCH", self._path, changes)
        return state

    def orders(self) -> list[Order]:
        """All of them, newest first."""
        return list(self._platform.items(f"{self._path}/orders", "orders"))

    def fills(self) -> list[Fill]:
        """All of them, newest first."""
        return list(self._platform.items(f"{self._path}/fills", "fills"))

    def cancel(self, order_id: str) -> Order:
        order: Order = self._platform.call("DELETE", f"{self._path}/orders/{quote(order_id, safe='')}")
        return order


class User:
    """`keys` has a key for each API, by its name."""

    def __init__(self, platform: Platform, user_id: str, keys: dict[str, str]) -> None:
        self.id = user_id
        self.keys = keys
        self._platform = platform
        self._path = f"/v1/users/{user_id}"

    def account(self, api: str) -> Account:
        return Account(self._platform, f"{self._path}/accounts/{quote(api, safe='')}")

    def drill(
        self, *, api: str, operation_id: str, fault: Fault, calls: int | None = None, latency_ms: int | None = None
    ) -> None:
        """Makes this user's next calls to one operation go wrong."""
        body = given(api=api, operation_id=operation_id, fault=fault, calls=calls, latency_ms=latency_ms)
        self._platform.call("POST", f"{self._path}/drills", body)

    def reject_orders(self, *, api: str, reason: Rejection | None = None, calls: int | None = None) -> None:
        """Has the exchange reject this user's next order at one API, or the next `calls` of them."""
        self._platform.call("POST", f"{self._path}/drills/rejections", given(api=api, reason=reason, calls=calls))

    def requests(
        self,
        *,
        api: str | None = None,
        operation_id: str | None = None,
        method: Literal["GET", "POST", "PUT", "PATCH", "DELETE"] | None = None,
        status: int | None = None,
        failed: bool | None = None,
        since: datetime | None = None,
        limit: int | None = None,
    ) -> list[LoggedRequest]:
        """This user's requests, newest first: all that match, or the newest `limit` of them."""
        query = {
            "api": api,
            "operation_id": operation_id,
            "method": method,
            "status": status,
            "failed": failed,
            "since": since,
            "limit": min(limit or PAGE_SIZE, PAGE_SIZE),
        }
        return list(islice(self._platform.items(f"{self._path}/requests", "requests", query), limit))
