type: object
additionalProperties: false
required: [code, message, details, retriable, data]
properties:
  code:
    type: integer
    description: The HTTP status, except that a feed's failure gives 500 and a failed login 0.
    examples: [400]
  message: {type: string, description: "What was wrong, for people.", examples: [symbol is required.]}
  msg:
    type: string
    description: On login and admin routes.
    examples: [symbol is required.]
  details:
    type: [object, "null"]
    additionalProperties: true
    description: "For a refused script: `cause`, `line` and `column`."
    examples: [null]
  retriable: {type: boolean, description: Whether the same request may succeed later.}
  data: {type: "null", description: Always null in an error.}
