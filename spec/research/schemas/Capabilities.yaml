type: object
additionalProperties: false
required:
  - protocol
  - version
  - subscriptionTier
  - indicators
  - instruments
  - operators
  - enums
  - limits
  - signalGraph
  - validation
properties:
  protocol: {type: string, enum: [traseq.capabilities]}
  version: {type: integer, const: 1}
  subscriptionTier: {$ref: Tier.yaml}
  indicators:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [id, title, category, args, argNames]
      properties:
        id: {type: string, examples: [ema]}
        title: {type: string, examples: [Exponential moving average]}
        category: {type: string, examples: [trend]}
        args: {type: array, items: {$ref: CapabilityParameter.yaml}}
        argNames: {type: array, items: {type: string, examples: [length]}}
        output: {$ref: CapabilityParameter.yaml}
        outputs: {type: array, items: {type: string, examples: [signal]}}
  instruments:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [symbol, base, quote, market, source, dataStart, dataEnd]
      properties:
        symbol: {type: string, minLength: 1, maxLength: 30, examples: [BTCUSDT]}
        base: {type: string, examples: [BTC]}
        quote: {type: string, examples: [USDT]}
        market: {type: string, examples: [Crypto]}
        source: {$ref: Source.yaml}
        dataStart: {type: [string, "null"], examples: [2018-01-01]}
        dataEnd:
          description: The UTC day of the latest bar; today unless the bars were imported.
          type: [string, "null"]
          examples: [2026-11-02]
  operators:
    type: object
    additionalProperties: false
    required: [compare, cross, math, rolling, rollingWindow]
    properties:
      compare: {type: array, items: {type: string, examples: [gt]}}
      cross: {type: array, items: {type: string, examples: [cross_up]}}
      math: {type: array, items: {type: string, examples: [add]}}
      rolling: {type: array, items: {type: string, examples: [max]}}
      rollingWindow: {type: array, items: {type: string, examples: [any]}}
  enums:
    type: object
    additionalProperties: false
    required: [timeframes, marketFields, stateFields, patterns, positionStyles]
    properties:
      timeframes: {type: array, items: {$ref: Timeframe.yaml}}
      marketFields: {type: array, items: {type: string, examples: [close]}}
      stateFields: {type: array, items: {type: string, examples: [position_exists]}}
      patterns: {type: array, items: {type: string, examples: [hammer]}}
      positionStyles: {type: array, items: {type: string, examples: [single]}}
  limits:
    type: object
    additionalProperties: false
    required: [maxEntryConditions, maxExitConditions, maxExits, maxNodes, maxBacktestBars]
    properties:
      maxEntryConditions: {type: integer, examples: [100]}
      maxExitConditions: {type: integer, examples: [100]}
      maxExits: {type: integer, examples: [1]}
      maxNodes: {type: integer, examples: [1000]}
      maxBacktestBars: {type: integer, examples: [2000000]}
  signalGraph:
    type: object
    additionalProperties: false
    required: [protocol, version, nodeKinds, nodes, bindings]
    properties:
      protocol: {type: string, examples: [traseq.signal-graph]}
      version: {type: integer, examples: [2]}
      nodeKinds: {type: array, items: {type: string, examples: [cross]}}
      nodes:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [kind, output, usesIndicatorCatalog, inputs, fields]
          properties:
            kind: {type: string, examples: [cross]}
            output: {type: string, enum: [bool, value]}
            usesIndicatorCatalog: {type: boolean}
            inputs:
              type: array
              items:
                type: object
                additionalProperties: false
                required: [name, kind, required, cardinality, supportsConst]
                properties:
                  name: {type: string, examples: [left]}
                  kind: {type: string, enum: [bool_ref, series_ref, value_input]}
                  required: {type: boolean}
                  cardinality: {type: string, enum: [one, many]}
                  supportsConst: {type: boolean}
            fields: {type: array, items: {$ref: CapabilityParameter.yaml}}
      bindings:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [path, kind, required, cardinality]
          properties:
            path: {type: string, examples: [strategy.entry.trigger]}
            kind: {type: string, enum: [bool_ref, series_ref, value_input]}
            required: {type: boolean}
            cardinality: {type: string, enum: [one, many]}
  validation:
    type: object
    additionalProperties: false
    required: [issueFields, issueCodes]
    properties:
      issueFields: {type: array, items: {type: string, examples: [suggestion]}}
      issueCodes:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [code, meaning]
          properties:
            code: {type: string, examples: [CYCLE]}
            meaning: {type: string, examples: [A node depends on itself.]}
