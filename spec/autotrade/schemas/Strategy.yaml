type: object
additionalProperties: false
required:
  [id, userId, name, strategy, description, instructions, allocation, customTickers, isPublic, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml}
  userId: {$ref: ./Id.yaml}
  name: {type: string, minLength: 1, maxLength: 200, pattern: '\S', examples: [Blue chips]}
  strategy: {$ref: ./Style.yaml}
  description: {type: [string, 'null'], maxLength: 2000, examples: [Buys the majors on dips.]}
  instructions: {$ref: ./Instructions.yaml}
  allocation: {$ref: ./Allocation.yaml}
  customTickers: {$ref: ./Tickers.yaml}
  isPublic: {type: boolean}
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
