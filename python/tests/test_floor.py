"""The fixture, against the real server."""

from datetime import datetime, timedelta, timezone
from http.client import HTTPConnection
from json import dumps, loads
from socket import socket

import pytest

import pytest_tradefloor.user
from pytest_tradefloor import Refusal, replies

START = datetime(2025, 1, 6, tzinfo=timezone.utc)
BITCOIN = {"market": "Crypto", "symbol": "BTC/USDT"}


def order(floor, user=None, **fields):
    connection = HTTPConnection(floor.url.removeprefix("http://"))
    headers = {"Authorization": f"Bearer {(user or floor).keys['gateway']}", "Content-Type": "application/json"}
    body = dumps({**BITCOIN, "side": "buy", "qty": 1, **fields})
    connection.request("POST", "/gateway/api/agent/v1/quick-trade/orders", body, headers)
    reply = loads(connection.getresponse().read())
    connection.close()
    return reply.get("data")


@pytest.mark.parametrize("turn", [1, 2])
def test_each_test_starts_clean(floor, turn):
    assert floor.clock.now() == START
    assert (floor.account("gateway").orders(), floor.events.list(), floor.snapshots.list()) == ([], [], [])
    assert floor.requests() == []
    assert order(floor)["status"] == "filled"
    floor.reject_orders(api="gateway")
    floor.events.stage("flash_crash", **BITCOIN)
    floor.snapshots.save("mine")
    floor.keys.clear()
    floor.clock.run(3600)


def test_the_clock_advances_by_a_span_by_seconds_or_to_a_time(floor):
    assert floor.clock.advance(timedelta(days=1, minutes=1)) == START + timedelta(days=1, minutes=1)
    assert floor.clock.advance(1.5) == START + timedelta(days=1, seconds=61.5)
    new_york = timezone(timedelta(hours=-5))
    assert floor.clock.advance(datetime(2025, 1, 8, 9, 30, tzinfo=new_york)).isoformat() == "2025-01-08T14:30:00+00:00"


def test_the_clock_runs_and_pauses(floor):
    floor.clock.run(3600)
    assert any(floor.clock.now() > START for _ in range(5000))
    assert floor.clock.pause() == floor.clock.now()


def test_a_time_needs_its_zone(floor):
    naive = START.replace(tzinfo=None)
    for call in (
        lambda: floor.clock.advance(naive),
        lambda: floor.events.add(**BITCOIN, kind="gap", percent=-5, at=naive),
        lambda: floor.requests(since=naive),
    ):
        with pytest.raises(ValueError, match="2025-01-06T00:00:00 has no time zone"):
            call()
    with pytest.raises(TypeError, match="a timedelta, seconds or a datetime"):
        floor.clock.advance("1h")


def test_a_refusal_says_why(floor):
    with pytest.raises(Refusal, match=r"POST /v1/market-events got 400: .*percent") as caught:
        floor.events.add(**BITCOIN, kind="gap", percent=-100)
    assert caught.value.status == 400
    assert caught.value.problem["errors"][0]["field"] == "percent"


def test_events_are_listed_and_removed(floor):
    gap = floor.events.add(**BITCOIN, kind="gap", percent=-30, at=START + timedelta(days=1))
    crash = floor.events.stage("flash_crash", **BITCOIN, at=START + timedelta(hours=1))
    assert [event["percent"] for event in floor.events.list()] == [-20, 25, -30]
    floor.events.remove(gap["id"])
    assert floor.events.list() == crash


def test_a_snapshot_and_a_reset_go_back(floor):
    floor.clock.advance(60)
    floor.snapshots.save("flat")
    order(floor)
    assert floor.snapshots.restore("flat") == START + timedelta(seconds=60)
    assert floor.account("gateway").fills() == []
    floor.reset()
    assert floor.clock.now() == START
    assert [snapshot["name"] for snapshot in floor.snapshots.list()] == ["flat"]


def test_terms_change_one_at_a_time_and_none_lifts_a_limit(floor):
    account = floor.account("gateway")
    account.set_terms(cash=100, fee_bps=5)
    assert order(floor)["status"] == "rejected"
    assert account.set_terms(cash=None)["terms"]["fee_bps"] == 5
    assert order(floor, order_type="limit", limit_price=1)["status"] == "open"
    assert account.cancel(account.orders()[0]["id"])["status"] == "cancelled"


def test_a_drill_strikes_so_many_calls(floor):
    floor.drill(api="gateway", operation_id="placeOrder", fault="server_error", calls=2)
    for _ in range(3):
        order(floor)
    assert [request["status"] for request in floor.requests()] == [200, 500, 500]


def test_a_rejection_strikes_only_its_user(floor):
    first, second = floor.create_user(), floor.create_user()
    first.reject_orders(api="gateway", reason="halted")
    assert [order(floor, user)["status"] for user in (second, first, first)] == ["filled", "rejected", "filled"]


def test_the_request_log_filters_and_pages(floor, monkeypatch):
    monkeypatch.setattr(pytest_tradefloor.user, "PAGE_SIZE", 2)
    for qty in (1, 2, -3, 4, 5):
        order(floor, qty=qty)
        floor.clock.advance(60)

    def sent(**filters):
        return [loads(request["body"])["qty"] for request in floor.requests(**filters)]

    assert sent(api="gateway", operation_id="placeOrder", method="POST") == [5, 4, -3, 2, 1]
    assert sent(limit=3) == [5, 4, -3]
    assert sent(failed=True) == sent(status=400) == [-3]
    assert sent(since=START + timedelta(minutes=3)) == [5, 4]


@pytest.fixture
def dead_proxy():
    """A port that is ours and refuses every connection."""
    with socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{reserved.getsockname()[1]}"


def test_any_route_can_be_called_whatever_the_proxy_settings(floor, monkeypatch, dead_proxy):
    monkeypatch.setenv("http_proxy", dead_proxy)
    monkeypatch.setenv("no_proxy", "")
    csv = "time,open,high,low,close,volume\n2025-01-03T00:00:00Z,10,12,9,11,500\n"
    query = {"market": "USStock", "symbol": "ACME", "timeframe": "1d"}
    assert floor.platform.call("POST", "/v1/candles", query=query, csv=csv)["bars"] == 1


def test_the_reply_types_have_the_fields_that_the_server_sends(floor):
    order(floor)
    account = floor.account("gateway")
    state = account.read()
    samples = {
        replies.AccountState: state,
        replies.Terms: state["terms"],
        replies.Position: state["positions"][0],
        replies.Order: account.orders()[0],
        replies.Fill: account.fills()[0],
        replies.MarketEvent: floor.events.add(**BITCOIN, kind="halt", minutes=5),
        replies.Snapshot: floor.snapshots.save("sample"),
        replies.LoggedRequest: floor.requests()[0],
    }
    for reply_type, sample in samples.items():
        assert set(reply_type.__annotations__) <= set(sample), reply_type
