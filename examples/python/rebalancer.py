"""A bot that keeps a position at a target size, through the gateway API. Call `tick` once a minute."""

import json
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

# The gateway's smallest order is 1e-8 units.
DECIMALS = 8


class Gateway:
    def __init__(self, base_url: str, key: str) -> None:
        self._url = f"{base_url}/api/agent/v1"
        self._headers = {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}
        # A proxy could not reach a server on a loopback address.
        self._opener = build_opener(ProxyHandler({}))

    def call(self, path: str, body: dict[str, Any] | None = None) -> Any:
        """A GET, or a POST if there is a body."""
        data = None if body is None else json.dumps(body).encode()
        with self._opener.open(Request(self._url + path, data, self._headers), timeout=30) as reply:
            return json.load(reply)["data"]


class NaiveRebalancer:
    """Orders the difference between the target and what it holds."""

    def __init__(self, gateway: Gateway, symbol: str, target: float) -> None:
        self.gateway = gateway
        self.symbol = symbol
        self.target = target

    def held(self) -> float:
        positions = self.gateway.call("/portfolio/positions")
        return float(sum(position["quantity"] for position in positions if position["symbol"] == self.symbol))

    def tick(self) -> None:
        # The bug: what an open order has yet to fill is not held, so the next tick orders it again.
        missing = round(self.target - self.held(), DECIMALS)
        if missing != 0:
            side = "buy" if missing > 0 else "sell"
            order = {"market": "Crypto", "symbol": self.symbol, "side": side, "qty": abs(missing)}
            self.gateway.call("/quick-trade/orders", order)


class Rebalancer(NaiveRebalancer):
    """The fix: it waits until its last order has ended."""

    def tick(self) -> None:
        orders = self.gateway.call("/portfolio/paper-orders")
        if not any(order["symbol"] == self.symbol and order["status"] == "open" for order in orders):
            super().tick()
