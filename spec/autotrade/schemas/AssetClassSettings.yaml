description: Data sources for single asset classes, merged in the same way. Stored, with no effect.
type: [object, 'null']
additionalProperties: false
properties:
  trenches: {$ref: ./ClassSettings.yaml}
  memes: {$ref: ./ClassSettings.yaml}
  promising-memes: {$ref: ./ClassSettings.yaml}
  staking: {$ref: ./ClassSettings.yaml}
  native: {$ref: ./ClassSettings.yaml}
  majors: {$ref: ./ClassSettings.yaml}
  stables: {$ref: ./ClassSettings.yaml}
  xStocks: {$ref: ./ClassSettings.yaml}
  custom: {$ref: ./ClassSettings.yaml}
  alt-coins: {$ref: ./ClassSettings.yaml}
  stocks: {$ref: ./ClassSettings.yaml}
  rwa-stocks: {$ref: ./ClassSettings.yaml}
  rwa-etfs: {$ref: ./ClassSettings.yaml}
  rwa-metals: {$ref: ./ClassSettings.yaml}
  rwa-currencies: {$ref: ./ClassSettings.yaml}
  rwa-pre-ipo: {$ref: ./ClassSettings.yaml}
examples:
  - {majors: {dataSources: {macroData: true}}}
