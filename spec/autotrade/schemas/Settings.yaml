type: object
additionalProperties: false
required:
  [id, userId, isActive, riskTolerance, strategy, strategyId, instructions, customTickers, allocation, modelVersion,
   dataSources, assetClassSettings, strategySync, targets, warnings, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml}
  userId: {$ref: ./Id.yaml}
  isActive: {type: boolean}
  riskTolerance: {$ref: ./RiskTolerance.yaml}
  strategy: {$ref: ./Style.yaml}
  strategyId: {$ref: ./OptionalId.yaml}
  instructions: {$ref: ./Instructions.yaml}
  customTickers: {$ref: ./Tickers.yaml}
  allocation: {$ref: ./Allocation.yaml}
  modelVersion: {$ref: ./ModelVersion.yaml}
  dataSources: {$ref: ./DataSources.yaml}
  assetClassSettings: {$ref: ./AssetClassSettings.yaml}
  strategySync: {$ref: ./StrategySync.yaml}
  targets:
    description: What these settings come to, token by token.
    type: array
    items: {$ref: ./Target.yaml}
  warnings:
    description: Names the `customTickers` that are not in the catalogue, and so are ignored.
    type: array
    items: {type: string, examples: ["Not in the catalogue, so ignored: RENDER."]}
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
