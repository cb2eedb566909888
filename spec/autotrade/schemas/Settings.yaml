description: How the auto-trader trades.
type: object
additionalProperties: false
required:
  [id, userId, isActive, riskTolerance, strategy, strategyId, instructions, customTickers, allocation, modelVersion,
   dataSources, assetClassSettings, strategySync, targets, warnings, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml, description: The same as the trading wallet's id.}
  userId: {$ref: ./Id.yaml, description: The id of the user who owns it.}
  isActive: {type: boolean, description: Whether the auto-trader is on.}
  riskTolerance: {$ref: ./RiskTolerance.yaml}
  strategy: {$ref: ./Style.yaml}
  strategyId: {$ref: ./OptionalId.yaml, description: The id of the linked strategy. Null for none.}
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
  createdAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
  updatedAt: {$ref: ./Time.yaml, description: When it last changed.}
