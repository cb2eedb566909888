value:
  event: result
  data:
    job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
    status: succeeded
    result:
      totalReturn: 71.35
      annualReturn: 47.61
      maxDrawdown: -45.03
      sharpeRatio: 0.87
      trueSharpeRatio: 1.12
      winRate: 50
      profitFactor: 2.3
      totalTrades: 8
      totalProfit: 7134.6
      totalCommission: 201.56
      source: simulated
      equityCurve:
        - {time: "2024-01-01 00:00", value: 10000}
        - {time: "2024-01-22 00:00", value: 10000}
        - {time: "2024-02-12 00:00", value: 10911.3}
        - {time: "2024-03-04 00:00", value: 12188.17}
        - {time: "2024-03-25 00:00", value: 10770.61}
        - {time: "2024-04-15 00:00", value: 10432.94}
        - {time: "2024-05-06 00:00", value: 10535.93}
        - {time: "2024-05-27 00:00", value: 11824.97}
        - {time: "2024-06-17 00:00", value: 12021.16}
        - {time: "2024-07-08 00:00", value: 13103.69}
        - {time: "2024-07-29 00:00", value: 14891.41}
        - {time: "2024-08-19 00:00", value: 17602.78}
        - {time: "2024-09-09 00:00", value: 20634.88}
        - {time: "2024-09-30 00:00", value: 16855.68}
        - {time: "2024-10-21 00:00", value: 16855.68}
        - {time: "2024-11-11 00:00", value: 12026.05}
        - {time: "2024-12-02 00:00", value: 12998.68}
        - {time: "2024-12-23 00:00", value: 12998.68}
        - {time: "2025-01-13 00:00", value: 12998.68}
        - {time: "2025-02-03 00:00", value: 12230.71}
        - {time: "2025-02-24 00:00", value: 11992.28}
        - {time: "2025-03-17 00:00", value: 11696.82}
        - {time: "2025-04-07 00:00", value: 13296.95}
        - {time: "2025-04-28 00:00", value: 12225.12}
        - {time: "2025-05-19 00:00", value: 12225.12}
        - {time: "2025-06-09 00:00", value: 13081.79}
        - {time: "2025-06-30 00:00", value: 17134.6}
      trades:
        - {time: "2024-01-30 00:00", type: open_long, price: 93371.077, amount: 0.10699255, profit: 0, balance: 9990.01}
        - {time: "2024-03-21 00:00", type: close_long, price: 100767.67, amount: 0.10699255, profit: 770.61,
           balance: 10770.61}
        - {time: "2024-04-01 00:00", type: open_long, price: 111701.496, amount: 0.09632681, profit: 0,
           balance: 10759.85}
        - {time: "2024-04-04 00:00", type: close_long, price: 108416.112, amount: 0.09632681, profit: -337.67,
           balance: 10432.94}
        - {time: "2024-04-23 00:00", type: open_long, price: 114948.187, amount: 0.0906714, profit: 0,
           balance: 10422.51}
        - {time: "2024-09-27 00:00", type: close_long, price: 186084.617, amount: 0.0906714, profit: 6422.74,
           balance: 16855.68}
        - {time: "2024-11-08 00:00", type: open_long, price: 168602.617, amount: 0.09987295, profit: 0,
           balance: 16838.84}
        - {time: "2024-11-15 00:00", type: close_long, price: 130282.427, amount: 0.09987295, profit: -3857,
           balance: 12998.68}
        - {time: "2025-01-15 00:00", type: open_long, price: 98929.058, amount: 0.13126268, profit: 0,
           balance: 12985.69}
        - {time: "2025-01-17 00:00", type: close_long, price: 93270.629, amount: 0.13126268, profit: -767.97,
           balance: 12230.71}
        - {time: "2025-02-15 00:00", type: open_long, price: 85694.738, amount: 0.14258158, profit: 0,
           balance: 12218.49}
        - {time: "2025-03-07 00:00", type: close_long, price: 82118.091, amount: 0.14258158, profit: -533.89,
           balance: 11696.82}
        - {time: "2025-03-28 00:00", type: open_long, price: 83358.052, amount: 0.14018002, profit: 0,
           balance: 11685.13}
        - {time: "2025-04-23 00:00", type: close_long, price: 87297.478, amount: 0.14018002, profit: 528.31,
           balance: 12225.12}
        - {time: "2025-05-22 00:00", type: open_long, price: 86477.958, amount: 0.14122572, profit: 0,
           balance: 12212.91}
        - {time: "2025-06-30 00:00", type: close_long, price: 121449.201, amount: 0.14122572, profit: 4909.47,
           balance: 17134.6}
      executionAssumptions:
        signalTiming: next_bar_open
        signalTimingRaw: next_bar_open
        defaultFillPrice: open
        simulationMode: standard
        strategyTimeframe: 1D
        executionTimeframe: 1D
        engineVersion: tradefloor-1
        mtfRequested: false
        mtfActive: false
      warnings: []
    error: null
