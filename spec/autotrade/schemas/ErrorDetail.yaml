type: object
additionalProperties: false
required: [code, message]
properties:
  code:
    type: string
    enum: [bad_request, unauthorized, payment_required, not_found, error, rate_limit_exceeded, internal_error]
  message: {type: string}
  details:
    description: >-
      `validationIssues` on a 400, and how to pay on a 402.
    type: object
    additionalProperties: true
