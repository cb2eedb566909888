value:
  data:
    - id: 7169998c-28d9-4200-8964-ddd89657a5b4
      type: robustness
      preset: core_v1
      status: succeeded
      title: First check
      description: null
      sourceBacktestId: 657f997b-e6d8-4af7-8393-aa14fe257a40
      source: simulated
      error: null
      scenarios:
        - key: baseline
          description: The source backtest, run again.
          figures:
            returnPct: 0.0001571204677
            maxDrawdown: 0.0378062264
            sharpeRatio: 0.1579230636
            profitFactor: 1.004155942
            winRate: 0.25
            totalPositions: 4
          error: null
        - key: higher_fees
          description: Every fill pays 0.1% more in fees.
          figures:
            returnPct: -0.003837511071
            maxDrawdown: 0.0406899221
            sharpeRatio: -0.5259713873
            profitFactor: 0.9056889059
            winRate: 0.25
            totalPositions: 4
          error: null
        - key: higher_slippage
          description: Every fill but a target's slips 0.1% more.
          figures:
            returnPct: -0.003832693379
            maxDrawdown: 0.04064982729
            sharpeRatio: -0.5259187778
            profitFactor: 0.9057143994
            winRate: 0.25
            totalPositions: 4
          error: null
        - key: late_signals
          description: Every entry and exit signal comes one bar late.
          figures:
            returnPct: -0.01485788715
            maxDrawdown: 0.04557041314
            sharpeRatio: -2.423894594
            profitFactor: 0.6739575938
            winRate: 0.25
            totalPositions: 4
          error: null
        - key: first_half
          description: Only the first half of the range.
          figures:
            returnPct: -0.0222962653
            maxDrawdown: 0.0222962653
            sharpeRatio: -20.26661623
            profitFactor: 0
            winRate: 0
            totalPositions: 2
          error: null
        - key: second_half
          description: Only the second half of the range.
          figures:
            returnPct: 0.02296542907
            maxDrawdown: 0.0158636615
            sharpeRatio: 5.959709634
            profitFactor: 2.447675183
            winRate: 0.5
            totalPositions: 2
          error: null
        - key: shorter_lengths
          description: Every indicator length is 20% shorter.
          figures:
            returnPct: 0.0001571204677
            maxDrawdown: 0.0378062264
            sharpeRatio: 0.1579230636
            profitFactor: 1.004155942
            winRate: 0.25
            totalPositions: 4
          error: null
        - key: longer_lengths
          description: Every indicator length is 20% longer.
          figures:
            returnPct: 0.0001571204677
            maxDrawdown: 0.0378062264
            sharpeRatio: 0.1579230636
            profitFactor: 1.004155942
            winRate: 0.25
            totalPositions: 4
          error: null
      summary: {scenarioCount: 8, profitableCount: 4, worstReturnPct: -0.0222962653, worstMaxDrawdown: 0.04557041314}
      createdAt: "2026-07-22T09:32:00.000Z"
      finishedAt: "2026-07-22T09:32:00.000Z"
  pagination: {page: 1, limit: 20, total: 1, totalPages: 1}
