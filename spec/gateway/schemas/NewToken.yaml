type: object
examples: [{name: researcher, scopes: "R,W,B,T", markets: Crypto, expires_in_days: 90, rate_limit_per_min: 600}]
additionalProperties: false
properties:
  name:
    type: string
    maxLength: 100
    description: What the audit log calls it. Default `agent-` and the Unix time.
    examples: [researcher]
  scopes:
    description: Of R, W, B, N and T. Default R. C is refused, and other letters are dropped.
    oneOf:
      - {type: string, maxLength: 10000, examples: ["R,B"]}
      - {type: array, maxItems: 500, items: {type: string, maxLength: 40}}
  markets:
    description: Default `*`, which is all.
    oneOf:
      - {type: string, maxLength: 10000, examples: [Crypto]}
      - {type: array, maxItems: 500, items: {type: string, maxLength: 40}}
  instruments:
    description: Default `*`, which is all.
    oneOf:
      - {type: string, maxLength: 10000, examples: ["*"]}
      - {type: array, maxItems: 500, items: {type: string, maxLength: 40}}
  paper_only:
    type: boolean
    default: true
    description: False asks for live orders, which get 501 if the server allows live trading.
  rate_limit_per_min:
    type: integer
    minimum: 1
    maximum: 1000000
    default: 60
    description: How many requests the token may make in a minute of wall time.
  expires_in_days:
    type: number
    minimum: -36500
    maximum: 36500
    description: Days from now, by the server's clock. Absent, 0 or less for never.
    examples: [90]
