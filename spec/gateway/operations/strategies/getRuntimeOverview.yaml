operationId: getRuntimeOverview
summary: See what is running
description: >-
  Use it to take stock before starting or stopping anything. Get a strategy by its id for its positions.
tags: [Strategies]
security: [{agentToken: [R]}]
x-mcp: {name: runtime_overview, default: false}
responses:
  "200":
    description: The overview.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: Always 0.}
            message: {type: string, examples: [ok], description: A word on the outcome.}
            data:
              type: object
              description: What the token may see.
              additionalProperties: false
              required: [counts, unrealized_pnl, running_strategies]
              properties:
                counts:
                  type: object
                  description: How many of each.
                  additionalProperties: false
                  required:
                    - strategies_total
                    - running_total
                    - running_live
                    - running_signal_mode
                    - positions
                    - pending_orders
                    - agent_paper_orders
                  properties:
                    strategies_total:
                      type: integer
                      examples: [4]
                      description: How many strategies there are, running or not.
                    running_total: {type: integer, examples: [1], description: How many of them run.}
                    running_live:
                      description: How many run with the `execution_mode` `live`. They too trade on paper.
                      type: integer
                      examples: [0]
                    running_signal_mode: {type: integer, examples: [1], description: How many run with any other mode.}
                    positions: {type: integer, examples: [1], description: How many positions running strategies hold.}
                    pending_orders: {type: integer, examples: [0], description: How many paper orders are open.}
                    agent_paper_orders:
                      type: integer
                      examples: [12]
                      description: How many paper orders there have been.
                unrealized_pnl:
                  type: number
                  examples: [14.2]
                  description: >-
                    The open profit of running strategies, in USD. It leaves out symbols that have no dollar rate.
                unrealized_pnl_unconverted:
                  description: The open profit on symbols that have no dollar rate, by quote currency. Absent with none.
                  type: object
                  additionalProperties: {type: number}
                  examples: [{JPY: 1500}]
                running_strategies:
                  type: array
                  description: The newest 50.
                  items:
                    type: object
                    additionalProperties: false
                    required:
                      - id
                      - name
                      - type
                      - execution_mode
                      - market
                      - symbol
                      - timeframe
                      - market_type
                      - initial_capital
                      - updated_at
                    properties:
                      id: {type: integer, examples: [7], description: The strategy's id.}
                      name: {type: string, examples: [Trend follower], description: Its name.}
                      type: {type: string, examples: [IndicatorStrategy], description: Its `strategy_type`.}
                      execution_mode: {type: string, examples: [signal], description: As stored.}
                      market: {type: string, examples: [Crypto], description: Its market.}
                      symbol: {type: [string, "null"], examples: [BTC/USDT], description: What it trades.}
                      timeframe: {$ref: ../../schemas/Timeframe.yaml}
                      market_type: {type: string, examples: [swap], description: As stored.}
                      initial_capital:
                        type: number
                        examples: [1000]
                        description: >-
                          What its run began with, in USD, or in the quote currency if that has no dollar rate.
                      updated_at: {$ref: ../../schemas/Time.yaml, description: When it was last changed or started.}
        examples: {typical: {$ref: ../../examples/getRuntimeOverview.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
