value:
  sourceBacktestId: 657f997b-e6d8-4af7-8393-aa14fe257a40
  preset: core_v1
  scenarioCount: 8
  estimatedCostUsd: 0.8
  scenarios:
    - {key: baseline, description: "The source backtest, run again."}
    - {key: higher_fees, description: Every fill pays 0.1% more in fees.}
    - {key: higher_slippage, description: Every fill but a target's slips 0.1% more.}
    - {key: late_signals, description: Every entry and exit signal comes one bar late.}
    - {key: first_half, description: Only the first half of the range.}
    - {key: second_half, description: Only the second half of the range.}
    - {key: shorter_lengths, description: Every indicator length is 20% shorter.}
    - {key: longer_lengths, description: Every indicator length is 20% longer.}
