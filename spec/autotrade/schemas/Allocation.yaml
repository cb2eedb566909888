description: >-
  Percent of the wallet by asset class, at most 100 in all. The rest stays in USDC. Null means the default of the risk
  tolerance.
type: [object, 'null']
additionalProperties: false
properties:
  trenches: {$ref: ./Percent.yaml}
  memes: {$ref: ./Percent.yaml}
  promising-memes: {$ref: ./Percent.yaml}
  staking: {$ref: ./Percent.yaml}
  native: {$ref: ./Percent.yaml}
  majors: {$ref: ./Percent.yaml}
  stables: {$ref: ./Percent.yaml}
  xStocks: {$ref: ./Percent.yaml}
  custom: {$ref: ./Percent.yaml}
  alt-coins: {$ref: ./Percent.yaml}
  stocks: {$ref: ./Percent.yaml}
  rwa-stocks: {$ref: ./Percent.yaml}
  rwa-etfs: {$ref: ./Percent.yaml}
  rwa-metals: {$ref: ./Percent.yaml}
  rwa-currencies: {$ref: ./Percent.yaml}
  rwa-pre-ipo: {$ref: ./Percent.yaml}
examples:
  - {majors: 50, native: 20, stables: 30}
