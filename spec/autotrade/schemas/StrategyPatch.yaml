type: object
additionalProperties: false
properties:
  name: {type: string, minLength: 1, maxLength: 200, pattern: '\S', examples: [Blue chips]}
  strategy: {$ref: ./Style.yaml}
  description: {type: [string, 'null'], maxLength: 2000, examples: [Buys the majors on dips.]}
  instructions: {$ref: ./Instructions.yaml}
  allocation: {$ref: ./Allocation.yaml}
  customTickers: {$ref: ./Tickers.yaml}
  dataSources: {$ref: ./DataSources.yaml}
  assetClassSettings: {$ref: ./AssetClassSettings.yaml}
  isPublic: {type: boolean}
examples:
  - {allocation: {majors: 60, stables: 40}}
