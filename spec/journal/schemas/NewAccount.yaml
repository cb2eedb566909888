description: The defaults are a live account in USD whose break-even window is exactly 0.
type: object
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    minLength: 1
    maxLength: 100
    pattern: \S
    description: Unique among your accounts, in any case.
  currency: {$ref: Currency.yaml}
  account_type: {$ref: AccountType.yaml}
  broker_key: {type: [string, "null"], minLength: 1, maxLength: 50, description: Such as a key from `GET /brokers`.}
  breakeven_offset_low:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: Net P&L from this amount up to `breakeven_offset_high` is break-even. In the account's currency.
  breakeven_offset_high:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: The top of the break-even window, in the account's currency.
examples: [{name: Evaluation 50K, currency: USD, account_type: trading_combine}]
