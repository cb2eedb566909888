type: object
additionalProperties: false
required:
  [id, userId, name, strategy, description, instructions, allocation, customTickers, dataSources,
   assetClassSettings, isPublic, warnings, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml}
  userId: {$ref: ./Id.yaml}
  name: {type: string, minLength: 1, maxLength: 200, pattern: '\S', examples: [Blue chips]}
  strategy: {$ref: ./Style.yaml}
  description: {type: [string, 'null'], maxLength: 2000, examples: [Buys the majors on dips.]}
  instructions: {$ref: ./Instructions.yaml}
  allocation: {$ref: ./Allocation.yaml}
  customTickers: {$ref: ./Tickers.yaml}
  dataSources: {$ref: ./DataSources.yaml}
  assetClassSettings: {$ref: ./AssetClassSettings.yaml}
  isPublic: {type: boolean}
  warnings:
    description: Names the `customTickers` that are not in the catalogue, and so are ignored.
    type: array
    items: {type: string, examples: ["Not in the catalogue, so ignored: RENDER."]}
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
