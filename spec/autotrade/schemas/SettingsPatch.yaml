type: object
additionalProperties: false
properties:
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
examples:
  - {isActive: true, riskTolerance: conservative}
