description: The secret of a login link.
type: object
additionalProperties: false
required: [code]
properties:
  code: {type: string, maxLength: 100, description: The last part of the link.}
examples:
  - code: kT4vQ9xB2mW7cR1nZ8dL5hY3pF6sJ0gA
