description: The fields to change. The currency is fixed once the account holds a trade.
type: object
additionalProperties: false
minProperties: 1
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
  is_archived: {type: boolean, description: False brings an archived account back.}
examples: [{breakeven_offset_low: -5, breakeven_offset_high: 5}]
