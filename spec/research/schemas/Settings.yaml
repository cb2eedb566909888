description: How positions are opened and added to, and the warm-up.
type: object
properties:
  positionStyle:
    enum: [single, pyramid, accumulate]
    description: One position at a time, several, or buys that add up to a limit.
  warmupPeriod:
    type: integer
    minimum: 0
    maximum: 300000
    description: Bars to load before the start. Default three times the look-back.
  maxConcurrentPositions:
    type: integer
    minimum: 1
    maximum: 100
    description: How many positions, or cycles of accumulation, may be open at once.
  accumulation:
    type: object
    description: For the style `accumulate`. It needs `maxAdds`, `budgetCap` or `targetAllocationPct`.
    properties:
      triggerMode:
        enum: [scheduled, signal, scheduled_and_signal]
        description: Whether a buy needs the schedule, the entry's trigger, or both.
      schedule:
        type: object
        description: When buys are due.
        properties:
          cadence: {enum: [daily, weekly, monthly], description: The period of the schedule.}
          interval:
            type: integer
            minimum: 1
            maximum: 10000
            description: The number of such periods from one buy to the next. Default 1.
          weekday: {type: integer, minimum: 1, maximum: 7, description: "For `weekly`, from 1 (Monday) to 7."}
          dayOfMonth: {type: integer, minimum: 1, maximum: 31, description: "For `monthly`, from 1 to 31."}
          anchorMode:
            enum: [backtest_start]
            description: Makes `weekday` and `dayOfMonth` default to those of the backtest's first bar, in place of 1.
        required: [cadence]
        additionalProperties: false
      maxAdds: {type: integer, minimum: 1, maximum: 10000, description: How many buys one cycle may make.}
      budgetCap:
        type: number
        exclusiveMinimum: 0
        maximum: 1000000000000000
        description: The most that one cycle's open buys may cost, in the account's currency.
      targetAllocationPct:
        type: number
        exclusiveMinimum: 0
        maximum: 100
        description: The most that may be held, in percent of equity.
      stopWhenNoCash:
        type: boolean
        description: True stops buying when cash runs short. Otherwise the buy is cut down.
      exitLotMatching:
        enum: [fifo, lifo, weighted_average]
        description: "Which buys a partial exit closes: the oldest, the newest, or a part of each."
    required: [triggerMode]
    additionalProperties: false
additionalProperties: false
examples: [{positionStyle: single, warmupPeriod: 100}]
