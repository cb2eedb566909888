value:
  event: snapshot
  data:
    job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
    kind: backtest
    status: running
    created_at: "2026-05-04T14:30:00.000Z"
    started_at: "2026-05-04T14:30:00.000Z"
    finished_at: null
    user_id: 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80
    agent_token_id: 17
    request:
      code: |
        fast = SMA(close, params.get('fast', 10))
        slow = SMA(close, 30)
        df['buy'] = CROSSOVER(fast, slow)
        df['sell'] = CROSSUNDER(fast, slow)
      market: Crypto
      symbol: BTC/USDT
      timeframe: 1D
      start_date: "2024-01-01"
      end_date: "2025-06-30"
    result: null
    error: null
    progress: {phase: running, ts: 1777905000}
