value:
  id: 7169998c-28d9-4200-8964-ddd89657a5b4
  type: robustness
  preset: core_v1
  status: queued
  title: Robustness of RSI recovery
  description: null
  sourceBacktestId: 657f997b-e6d8-4af7-8393-aa14fe257a40
  source: simulated
  error: null
  scenarios:
    - {key: baseline, description: "The source backtest, run again.", figures: null, error: null}
    - {key: higher_fees, description: Every fill pays 0.1% more in fees., figures: null, error: null}
    - {key: higher_slippage, description: Every fill but a target's slips 0.1% more., figures: null, error: null}
    - {key: late_signals, description: Every entry and exit signal comes one bar late., figures: null, error: null}
    - {key: first_half, description: Only the first half of the range., figures: null, error: null}
    - {key: second_half, description: Only the second half of the range., figures: null, error: null}
    - {key: shorter_lengths, description: Every indicator length is 20% shorter., figures: null, error: null}
    - {key: longer_lengths, description: Every indicator length is 20% longer., figures: null, error: null}
  summary: null
  createdAt: "2026-07-22T09:32:00.000Z"
  finishedAt: null
