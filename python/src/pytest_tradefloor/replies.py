"""The replies of `/platform`, whose reference describes each field. Times are ISO 8601 text, in UTC."""

from typing import Literal, TypedDict

Market = Literal["Crypto", "USStock", "Forex", "Futures"]
EventKind = Literal["move", "gap", "halt", "volatility"]
Side = Literal["buy", "sell"]


class Terms(TypedDict):
    cash: float | None
    fee_bps: float | None
    slippage_bps: float
    volume_share: float | None
    hours: bool


class Position(TypedDict):
    symbol: str
    market: Market
    market_symbol: str | None
    quantity: float
    average_price: float
    price: float | None
    point_value: float
    unrealized_pnl: float
    currency: str


class Balance(TypedDict):
    currency: str
    amount: float


class AccountState(TypedDict):
    api: str
    cash: float
    held: float
    equity: float
    other_balances: list[Balance]
    terms: Terms
    positions: list[Position]


class Order(TypedDict):
    id: str
    symbol: str
    market: Market
    market_symbol: str | None
    side: Side
    type: Literal["market", "limit", "stop", "stop_limit", "trailing_stop"]
    time_in_force: str
    quantity: float | None
    notional: float | None
    limit_price: float | None
    stop_price: float | None
    status: Literal["draft", "paused", "open", "filled", "cancelled", "expired", "replaced", "rejected"]
    reason: str | None
    note: str | None
    filled_quantity: float
    average_price: float | None
    fees: float
    parent_id: str | None
    expires_at: str | None
    created_at: str
    updated_at: str


class Fill(TypedDict):
    id: str
    order_id: str
    symbol: str
    market: Market
    market_symbol: str | None
    side: Side
    quantity: float
    price: float
    fee: float
    currency: str
    source: str | None
    at: str


class MarketEvent(TypedDict):
    id: int
    market: Market
    symbol: str
    kind: EventKind
    at: str
    ends_at: str
    minutes: int | None
    percent: float | None
    factor: float | None
    scenario: str | None


class Snapshot(TypedDict):
    name: str
    now: str
    rows: int
    restorable: bool


class LoggedRequest(TypedDict):
    request_id: str
    at: str
    api: str
    operation_id: str | None
    method: str
    path: str
    query: str | None
    body: str | None
    status: int
    duration_ms: int
    error: str | None
    errors: list[dict[str, str]]
