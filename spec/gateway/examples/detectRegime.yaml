value:
  code: 0
  message: ok
  data:
    version: "1"
    market: Crypto
    symbol: BTC/USDT
    timeframe: 1D
    source: simulated
    regime: high_volatility
    label: High Volatility
    confidence: 1
    features:
      priceChangePct: 32.6096
      emaGapPct: 7.5229
      realizedVolPct: 16.1784
      atrPct: 3.9882
      directionalEfficiency: 0.4729
      volumeRatio: 1.1513
    strategyFamilies: [volatility_breakout, reduced_size]
    segments:
      - startTime: "2024-03-20T00:00:00.000Z"
        endTime: "2024-04-18T00:00:00.000Z"
        regime: high_volatility
        label: High Volatility
        confidence: 1
        features:
          priceChangePct: 14.4456
          emaGapPct: 0.1591
          realizedVolPct: 16.3702
          atrPct: 3.0385
          directionalEfficiency: 0.2146
          volumeRatio: 1.0106
      - startTime: "2024-07-07T00:00:00.000Z"
        endTime: "2024-08-05T00:00:00.000Z"
        regime: high_volatility
        label: High Volatility
        confidence: 1
        features:
          priceChangePct: 24.4757
          emaGapPct: 6.0468
          realizedVolPct: 13.8204
          atrPct: 2.962
          directionalEfficiency: 0.3924
          volumeRatio: 0.7024
      - startTime: "2024-10-25T00:00:00.000Z"
        endTime: "2024-11-23T00:00:00.000Z"
        regime: high_volatility
        label: High Volatility
        confidence: 1
        features:
          priceChangePct: -6.0481
          emaGapPct: 5.5435
          realizedVolPct: 38.2811
          atrPct: 11.1546
          directionalEfficiency: 0.0393
          volumeRatio: 0.7676
      - startTime: "2025-02-11T00:00:00.000Z"
        endTime: "2025-03-12T00:00:00.000Z"
        regime: high_volatility
        label: High Volatility
        confidence: 1
        features:
          priceChangePct: -0.6656
          emaGapPct: 1.8109
          realizedVolPct: 12.5491
          atrPct: 4.7496
          directionalEfficiency: 0.0119
          volumeRatio: 0.9894
      - startTime: "2025-06-01T00:00:00.000Z"
        endTime: "2025-06-30T00:00:00.000Z"
        regime: high_volatility
        label: High Volatility
        confidence: 1
        features:
          priceChangePct: 32.6096
          emaGapPct: 7.5229
          realizedVolPct: 16.1784
          atrPct: 3.9882
          directionalEfficiency: 0.4729
          volumeRatio: 1.1513
