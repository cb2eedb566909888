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
  regime: {oneOf: [{$ref: Regime.yaml}, {type: "null"}]}
  generatorHints:
    type: object
    additionalProperties: false
    required: [preferredFamilies]
    properties:
      preferredFamilies: {type: array, items: {type: string, examples: [trend_following]}}
  experiment:
    type: object
    additionalProperties: false
    required: [variantCount, rankedCount, refusedCount, training, holdout]
    properties:
      variantCount: {type: integer, examples: [5]}
      rankedCount: {type: integer, examples: [5]}
      refusedCount: {type: integer, examples: [0]}
      training:
        type: object
        additionalProperties: false
        required: [from, to, bars]
        properties:
          from: {$ref: Time.yaml}
          to: {$ref: Time.yaml}
          bars: {type: integer, examples: [380]}
      holdout:
        type: object
        additionalProperties: false
        required: [from, to, bars]
        properties:
          from: {$ref: Time.yaml}
          to: {$ref: Time.yaml}
          bars: {type: integer, examples: [380]}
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
        rank: {type: integer, examples: [1]}
        name: {type: string, examples: [grid_12]}
        source:
          type: string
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
    additionalProperties: false
    required: [name, source, overrides, snapshot, score, oosScore, summary]
    properties:
      name: {type: string, examples: [grid_12]}
      source:
        type: string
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
    items:
      type: object
      additionalProperties: false
      required: [name, default]
      properties:
        name: {type: string, examples: [fast]}
        default: {oneOf: [{$ref: Setting.yaml}, {type: "null"}]}
  rounds:
    type: array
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
        round: {type: integer, examples: [1]}
        method: {type: string, enum: [grid, random, search, model]}
        bestScore: {type: [number, "null"], examples: [61.5]}
        globalBestScore: {type: number, examples: [61.5]}
        candidateCount: {type: integer, examples: [5]}
        elapsed: {type: number, description: Seconds., examples: [0.2]}
        error: {type: [string, "null"], examples: [null]}
  refused:
    type: array
    description: The first 20 candidates that could not run.
    items:
      type: object
      additionalProperties: false
      required: [name, error]
      properties:
        name: {type: string, examples: [grid_1]}
        error: {type: string, examples: ["Line 1, column 8: window is 0."]}
  warnings:
    type: array
    description: Present only when a feed gave fewer bars than were asked for.
    items:
      type: string
      examples: ["The kraken feed's 1h bars of BTC/USDT have a gap of 12 bars, from 2026-10-05 04:00 UTC."]
