type: object
properties:
  positionStyle: {enum: [single, pyramid, accumulate]}
  warmupPeriod: {type: integer, minimum: 0, maximum: 300000}
  maxConcurrentPositions: {type: integer, minimum: 1, maximum: 100}
  accumulation:
    type: object
    properties:
      triggerMode: {enum: [scheduled, signal, scheduled_and_signal]}
      schedule:
        type: object
        properties:
          cadence: {enum: [daily, weekly, monthly]}
          interval: {type: integer, minimum: 1, maximum: 10000}
          weekday: {type: integer, minimum: 1, maximum: 7}
          dayOfMonth: {type: integer, minimum: 1, maximum: 31}
          anchorMode: {enum: [backtest_start]}
        required: [cadence]
        additionalProperties: false
      maxAdds: {type: integer, minimum: 1, maximum: 10000}
      budgetCap: {type: number, exclusiveMinimum: 0, maximum: 1000000000000000}
      targetAllocationPct: {type: number, exclusiveMinimum: 0, maximum: 100}
      stopWhenNoCash: {type: boolean}
      exitLotMatching: {enum: [fifo, lifo, weighted_average]}
    required: [triggerMode]
    additionalProperties: false
additionalProperties: false
examples: [{positionStyle: single, warmupPeriod: 100}]
