type: object
additionalProperties: false
required: [code, message, details, retriable, data]
properties:
  code: {type: integer, examples: [400]}
  message: {type: string, examples: [symbol is required.]}
  msg:
    type: string
    description: On login and admin routes.
    examples: [symbol is required.]
  details:
    type: [object, "null"]
    additionalProperties: true
    description: "For a refused script: `cause`, `line` and `column`."
    examples: [null]
  retriable: {type: boolean}
  data: {type: "null"}
