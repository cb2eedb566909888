description: The account that a trade is in.
type: object
additionalProperties: false
required: [account_id, name, currency]
properties:
  account_id: {$ref: Id.yaml, description: The account's id.}
  name: {type: string, description: The account's name today.}
  currency: {type: string, description: What the trade's amounts are in.}
examples: [{account_id: 12, name: Main, currency: USD}]
