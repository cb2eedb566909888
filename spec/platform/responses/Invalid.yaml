description: The request does not fit the contract, or breaks a rule.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Bad Request
      status: 400
      detail: timezone must be an IANA zone, such as America/New_York.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
