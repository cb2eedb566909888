type: object
additionalProperties: false
properties:
  isActive: {type: boolean, description: Switches the auto-trader on or off. On needs 1 SOL in the trading wallet.}
  riskTolerance: {$ref: ./RiskTolerance.yaml}
  strategy: {$ref: ./Style.yaml}
  strategyId:
    $ref: ./OptionalId.yaml
    description: The id of a strategy to copy and link. Null unlinks it, and leaves the copy.
  instructions: {$ref: ./Instructions.yaml}
  customTickers: {$ref: ./Tickers.yaml}
  allocation: {$ref: ./Allocation.yaml}
  modelVersion: {$ref: ./ModelVersion.yaml}
  dataSources: {$ref: ./DataSources.yaml}
  assetClassSettings: {$ref: ./AssetClassSettings.yaml}
examples:
  - {isActive: true, riskTolerance: conservative}
