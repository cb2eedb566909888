type: object
additionalProperties: false
properties:
  name:
    type: string
    minLength: 1
    maxLength: 200
    pattern: '\S'
    description: What lists and the leaderboard call it.
    examples: [Blue chips]
  strategy: {$ref: ./Style.yaml}
  description:
    type: [string, 'null']
    maxLength: 2000
    description: Your own notes on it. The auto-trader does not read them.
    examples: [Buys the majors on dips.]
  instructions: {$ref: ./Instructions.yaml}
  allocation: {$ref: ./Allocation.yaml}
  customTickers: {$ref: ./Tickers.yaml}
  dataSources: {$ref: ./DataSources.yaml}
  assetClassSettings: {$ref: ./AssetClassSettings.yaml}
  isPublic: {type: boolean, description: Any user can read and link a public strategy. The arena takes no other.}
examples:
  - {allocation: {majors: 60, stables: 40}}
