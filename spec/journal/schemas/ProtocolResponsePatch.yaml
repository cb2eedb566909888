description: The fields to change. `item_values` replaces every answer.
type: object
additionalProperties: false
minProperties: 1
properties:
  item_values:
    type: object
    description: >-
      Answers by `item_id`: checkbox `1` or `0`; yes_no_na `yes`, `no` or `na`; rating 1 to 5; a number; one of a
      select's options; any text. Null or an empty string is no answer.
    maxProperties: 120
    additionalProperties: {type: [string, number, boolean, "null"], maxLength: 65535}
  trade_number:
    type: [integer, "null"]
    minimum: 1
    maximum: 2147483647
    description: The trade number to link to. A copy resolves to its source.
  status: {$ref: ResponseStatus.yaml}
examples: [{status: completed}]
