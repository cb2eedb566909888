type: object
additionalProperties: false
required:
  - method
  - source
  - regime
  - generatorHints
  - experiment
  - rankedStrategies
  - bestStrategyOutput
  - indicatorParams
  - rounds
  - refused
properties:
  method:
    type: string
    enum: [grid, random, search, model]
    description: "`model` if a language model proposed the candidates of any round."
  source: {$ref: Source.yaml}
  regime:
    description: Of the training bars. Null if there are fewer than 30.
    oneOf: [{$ref: Regime.yaml}, {type: "null"}]
  generatorHints:
    type: object
    description: What the regime suggests.
    additionalProperties: false
    required: [preferredFamilies]
    properties:
      preferredFamilies:
        type: array
        description: The regime's `strategyFamilies`.
        items: {type: string, examples: [trend_following]}
  experiment:
    type: object
    description: What ran, and on which bars.
    additionalProperties: false
    required: [variantCount, rankedCount, refusedCount, training, holdout]
    properties:
      variantCount: {type: integer, description: How many candidates were tried., examples: [5]}
      rankedCount: {type: integer, description: How many of them ran and were scored., examples: [5]}
      refusedCount: {type: integer, description: How many of them could not run., examples: [0]}
      training:
        type: object
        description: The bars that decide the ranking.
        additionalProperties: false
        required: [from, to, bars]
        properties:
          from: {$ref: Time.yaml, description: When the first bar opens.}
          to: {$ref: Time.yaml, description: When the last bar closes.}
          bars: {type: integer, description: How many bars it holds., examples: [380]}
      holdout:
        type: object
        description: The later bars, which the search never sees.
        additionalProperties: false
        required: [from, to, bars]
        properties:
          from: {$ref: Time.yaml, description: When the first bar opens.}
          to: {$ref: Time.yaml, description: When the last bar closes.}
          bars: {type: integer, description: How many bars it holds., examples: [380]}
  rankedStrategies:
    type: array
    description: The best 1,000.
    items:
      type: object
      additionalProperties: false
      required:
        - rank
        - name
        - source
        - overrides
        - snapshot
        - score
        - oosScore
        - result
        - oosResult
      properties:
        rank: {type: integer, description: "Counted from 1, the best.", examples: [1]}
        name:
          type: string
          description: The candidate's name, which is yours or its method and number.
          examples: [grid_12]
        source:
          type: string
          description: What proposed the candidate. `variant` is one of your own.
          enum: [baseline, variant, grid, random, model, search]
        overrides: {$ref: Overrides.yaml}
        snapshot: {$ref: Snapshot.yaml}
        score:
          $ref: Score.yaml
          description: On the training bars. It decides the rank.
        oosScore: {$ref: Score.yaml, description: On the held-out bars.}
        result: {$ref: Figures.yaml, description: On the training bars.}
        oosResult: {$ref: Figures.yaml, description: On the held-out bars.}
  bestStrategyOutput:
    type: object
    description: The candidate that ranks first.
    additionalProperties: false
    required: [name, source, overrides, snapshot, score, oosScore, summary]
    properties:
      name:
        type: string
        description: The candidate's name, which is yours or its method and number.
        examples: [grid_12]
      source:
        type: string
        description: What proposed the candidate. `variant` is one of your own.
        enum: [baseline, variant, grid, random, model, search]
      overrides: {$ref: Overrides.yaml}
      snapshot: {$ref: Snapshot.yaml}
      score:
        $ref: Score.yaml
        description: On the training bars. It decides the rank.
      oosScore: {$ref: Score.yaml, description: On the held-out bars.}
      summary: {$ref: Figures.yaml, description: On the held-out bars.}
  indicatorParams:
    type: array
    description: The parameters that the script reads.
    items:
      type: object
      additionalProperties: false
      required: [name, default]
      properties:
        name: {type: string, description: Its key in `params`., examples: [fast]}
        default: {oneOf: [{$ref: Setting.yaml}, {type: "null"}]}
  rounds:
    type: array
    description: One for a tune or a pipeline, and up to `maxRounds` for ai-optimize.
    items:
      type: object
      additionalProperties: false
      required:
        - round
        - method
        - bestScore
        - globalBestScore
        - candidateCount
        - elapsed
        - error
      properties:
        round: {type: integer, description: "The round, counted from 1.", examples: [1]}
        method: {type: string, enum: [grid, random, search, model], description: What proposed the round's candidates.}
        bestScore:
          type: [number, "null"]
          description: The round's highest score, from 0 to 100. Null if none of its candidates ran.
          examples: [61.5]
        globalBestScore:
          type: number
          description: The highest score of all rounds so far, from 0 to 100.
          examples: [61.5]
        candidateCount: {type: integer, description: How many candidates the round tried., examples: [5]}
        elapsed: {type: number, description: "How long the round took, in seconds of wall time.", examples: [0.2]}
        error:
          type: [string, "null"]
          description: Why the model's proposals were not used. Otherwise null.
          examples: [null]
  refused:
    type: array
    description: The first 20 candidates that could not run.
    items:
      type: object
      additionalProperties: false
      required: [name, error]
      properties:
        name:
          type: string
          description: The candidate's name, which is yours or its method and number.
          examples: [grid_1]
        error: {type: string, description: Why it could not run., examples: ["Line 1, column 8: window is 0."]}
  warnings:
    type: array
    description: Present only when a feed gave fewer bars than were asked for.
    items:
      type: string
      examples: ["The kraken feed's 1h bars of BTC/USDT have a gap of 12 bars, from 2026-10-05 04:00 UTC."]
