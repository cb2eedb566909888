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
  protocol: {type: string, enum: [traseq.capabilities], description: Names the form of this document.}
  version: {type: integer, const: 1, description: Of that form.}
  subscriptionTier: {$ref: Tier.yaml}
  indicators:
    type: array
    description: What an `indicator` node can compute.
    items:
      type: object
      additionalProperties: false
      required: [id, title, category, args, argNames]
      properties:
        id: {type: string, description: What to put in the node's `indicator`., examples: [ema]}
        title: {type: string, description: Its full name., examples: [Exponential moving average]}
        category: {type: string, description: Its family., examples: [trend]}
        args: {type: array, description: What the node's `args` may hold., items: {$ref: CapabilityParameter.yaml}}
        argNames: {type: array, description: The names of those., items: {type: string, examples: [length]}}
        output:
          $ref: CapabilityParameter.yaml
          description: The node's `output` field. Present if the indicator has several lines.
        outputs: {type: array, description: The names of those lines., items: {type: string, examples: [signal]}}
  instruments:
    type: array
    description: The symbols that the market lists, coins first.
    items:
      type: object
      additionalProperties: false
      required: [symbol, base, quote, market, source, dataStart, dataEnd]
      properties:
        symbol:
          type: string
          minLength: 1
          maxLength: 30
          description: What to send as a symbol. A pair has no slash.
          examples: [BTCUSDT]
        base: {type: string, description: What is bought or sold., examples: [BTC]}
        quote: {type: string, description: What its price is in., examples: [USDT]}
        market: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
        source: {$ref: Source.yaml}
        dataStart:
          type: [string, "null"]
          description: The UTC day of its first bar. Null if that is not known.
          examples: [2018-01-01]
        dataEnd:
          description: The UTC day of the latest bar; today unless the bars were imported.
          type: [string, "null"]
          examples: [2026-11-02]
  operators:
    type: object
    description: What each kind of node takes as its operator.
    additionalProperties: false
    required: [compare, cross, math, rolling, rollingWindow]
    properties:
      compare: {type: array, description: For a `compare` node., items: {type: string, examples: [gt]}}
      cross: {type: array, description: For a `cross` node., items: {type: string, examples: [cross_up]}}
      math: {type: array, description: For a `math` node., items: {type: string, examples: [add]}}
      rolling: {type: array, description: For a `rolling` node., items: {type: string, examples: [max]}}
      rollingWindow:
        type: array
        description: The modes of a `rolling_window` node.
        items: {type: string, examples: [any]}
  enums:
    type: object
    description: The other fixed lists.
    additionalProperties: false
    required: [timeframes, marketFields, stateFields, patterns, positionStyles]
    properties:
      timeframes: {type: array, description: The lengths of bar that can be read., items: {$ref: Timeframe.yaml}}
      marketFields:
        type: array
        description: What a `market` node can read of a bar.
        items: {type: string, examples: [close]}
      stateFields:
        type: array
        description: What a `state` node can read of the account.
        items: {type: string, examples: [position_exists]}
      patterns:
        type: array
        description: The candle patterns that a `pattern` node finds.
        items: {type: string, examples: [hammer]}
      positionStyles:
        type: array
        description: For `settings.positionStyle`.
        items: {type: string, examples: [single]}
  limits:
    type: object
    description: What the workspace's tier and the server allow.
    additionalProperties: false
    required: [maxEntryConditions, maxExitConditions, maxExits, maxNodes, maxBacktestBars]
    properties:
      maxEntryConditions: {type: integer, description: How many conditions an entry may depend on., examples: [100]}
      maxExitConditions: {type: integer, description: How many conditions an exit may depend on., examples: [100]}
      maxExits: {type: integer, description: How many exit rules a strategy may have., examples: [1]}
      maxNodes: {type: integer, description: How many nodes a graph may hold., examples: [1000]}
      maxBacktestBars:
        type: integer
        description: How many bars one backtest may read, over all its series.
        examples: [2000000]
  signalGraph:
    type: object
    description: The grammar of a graph.
    additionalProperties: false
    required: [protocol, version, nodeKinds, nodes, bindings]
    properties:
      protocol: {type: string, description: What to send as a graph's `protocol`., examples: [traseq.signal-graph]}
      version: {type: integer, description: The version number to send in a graph., examples: [2]}
      nodeKinds:
        type: array
        description: Every `kind` that a node may have.
        items: {type: string, examples: [cross]}
      nodes:
        type: array
        description: What each kind takes and gives.
        items:
          type: object
          additionalProperties: false
          required: [kind, output, usesIndicatorCatalog, inputs, fields]
          properties:
            kind: {type: string, description: What to put in the node's `kind`., examples: [cross]}
            output: {type: string, enum: [bool, value], description: Whether it gives a condition or a number.}
            usesIndicatorCatalog: {type: boolean, description: Whether its `args` come from `indicators`.}
            inputs:
              type: array
              description: Its fields that take other nodes.
              items:
                type: object
                additionalProperties: false
                required: [name, kind, required, cardinality, supportsConst]
                properties:
                  name: {type: string, description: The field's name., examples: [left]}
                  kind:
                    type: string
                    enum: [bool_ref, series_ref, value_input]
                    description: It takes a condition, a value node, or either a value node or a constant.
                  required: {type: boolean, description: Whether it must be given.}
                  cardinality: {type: string, enum: [one, many], description: "`many` is a list."}
                  supportsConst: {type: boolean, description: 'Whether it also takes `{"const": number}`.'}
            fields: {type: array, description: Its other fields., items: {$ref: CapabilityParameter.yaml}}
      bindings:
        type: array
        description: Where the rules refer to nodes.
        items:
          type: object
          additionalProperties: false
          required: [path, kind, required, cardinality]
          properties:
            path:
              type: string
              description: The field, from the top of the graph.
              examples: [strategy.entry.trigger]
            kind:
              type: string
              enum: [bool_ref, series_ref, value_input]
              description: It takes a condition, a value node, or either a value node or a constant.
            required: {type: boolean, description: Whether it must be given.}
            cardinality: {type: string, enum: [one, many], description: "`many` is a list."}
  validation:
    type: object
    description: How issues are reported.
    additionalProperties: false
    required: [issueFields, issueCodes]
    properties:
      issueFields:
        type: array
        description: The fields that an issue can have.
        items: {type: string, examples: [suggestion]}
      issueCodes:
        type: array
        description: Every code that validation gives.
        items:
          type: object
          additionalProperties: false
          required: [code, meaning]
          properties:
            code: {type: string, description: As it appears in an issue., examples: [CYCLE]}
            meaning: {type: string, description: What it says is wrong., examples: [A node depends on itself.]}
