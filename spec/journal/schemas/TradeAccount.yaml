description: The account that a trade is in.
type: object
additionalProperties: false
required: [account_id, name, currency]
properties:
  account_id: {$ref: Id.yaml}
  name: {type: string}
  currency: {type: string}
examples: [{account_id: 12, name: Main, currency: USD}]
