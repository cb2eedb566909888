description: A preset for the auto-trader.
type: object
additionalProperties: false
required:
  [id, userId, name, strategy, description, instructions, allocation, customTickers, dataSources,
   assetClassSettings, isPublic, warnings, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml, description: The strategy's id.}
  userId: {$ref: ./Id.yaml, description: The id of the user who owns it.}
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
  warnings:
    description: Names the `customTickers` that are not in the catalogue, and so are ignored.
    type: array
    items: {type: string, examples: ["Not in the catalogue, so ignored: RENDER."]}
  createdAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
  updatedAt: {$ref: ./Time.yaml, description: When it last changed.}
