description: The value of one parameter.
oneOf:
  - type: number
    minimum: -1000000000000000
    maximum: 1000000000000000
    examples: [10]
  - {type: string, maxLength: 200}
  - {type: boolean}
