type: object
additionalProperties: false
required: [id, name, description, status, trashedAt, primaryVersionId, createdAt, updatedAt, versions]
properties:
  id: {$ref: Id.yaml, description: The strategy's id.}
  name: {type: string, description: What lists and backtests call the strategy., examples: [RSI recovery]}
  description:
    type: [string, "null"]
    maxLength: 1000
    description: Your own notes on it.
    examples: [Buys when the RSI climbs back above 30.]
  status:
    type: string
    enum: [active, trashed]
    description: A strategy in the trash cannot run or gain versions until it is restored.
  trashedAt:
    type: [string, "null"]
    format: date-time
    description: When it went to the trash. Otherwise null.
    examples: [2026-11-02T09:30:00.000Z]
  primaryVersionId:
    type: [string, "null"]
    description: The id of the ready version that stands for the strategy. Null for none.
    examples: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]
  createdAt:
    type: string
    format: date-time
    description: When it was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
  updatedAt:
    type: string
    format: date-time
    description: When it or one of its versions last changed.
    examples: [2026-11-02T09:30:00.000Z]
  versions: {description: Newest first., type: array, items: {$ref: Version.yaml}}
