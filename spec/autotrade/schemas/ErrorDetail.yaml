description: What went wrong.
type: object
additionalProperties: false
required: [code, message]
properties:
  code:
    type: string
    description: The kind of error, for programs.
    enum: [bad_request, unauthorized, payment_required, not_found, error, rate_limit_exceeded, internal_error]
  message: {type: string, description: "What was wrong, for people."}
  details:
    description: >-
      `validationIssues` on a 400, and how to pay on a 402.
    type: object
    additionalProperties: true
