from datetime import timedelta

import pytest

from rebalancer import Gateway, NaiveRebalancer, Rebalancer


def trade(floor, bot_class, minutes):
    """Runs a bot that wants 10 ETH, and returns what it holds after each minute."""
    bot = bot_class(Gateway(f"{floor.url}/gateway", floor.keys["gateway"]), "ETH/USDT", target=10)
    held = []
    for _ in range(minutes):
        bot.tick()
        floor.clock.advance(timedelta(minutes=1))
        held.append(sum(position["quantity"] for position in floor.account("gateway").read()["positions"]))
    return held


@pytest.mark.parametrize("bot_class", [NaiveRebalancer, Rebalancer])
def test_both_bots_reach_the_target_when_orders_fill_at_once(floor, bot_class):
    assert trade(floor, bot_class, minutes=3) == [10, 10, 10]
    assert len(floor.account("gateway").orders()) == 1


def test_the_naive_bot_overshoots_when_orders_fill_in_parts(floor):
    floor.account("gateway").set_terms(volume_share=0.02)
    held = trade(floor, NaiveRebalancer, minutes=15)
    assert max(held) == 13.74
    assert len(floor.requests(operation_id="placeOrder")) == 15


def test_the_fixed_bot_waits_for_the_rest(floor):
    floor.account("gateway").set_terms(volume_share=0.02)
    held = trade(floor, Rebalancer, minutes=15)
    assert held == [2.9, 5.08, 6.34, 7.36, 9.18] + [10] * 10
    assert len(floor.requests(operation_id="placeOrder")) == 1


def test_the_fixed_bot_orders_again_after_a_rejection(floor):
    floor.reject_orders(api="gateway")
    assert trade(floor, Rebalancer, minutes=2) == [0, 10]
