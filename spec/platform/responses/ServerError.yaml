description: The server failed (500), a feed failed (502), or the database is away (503).
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Service Unavailable
      status: 503
      detail: The database is not available. Retry shortly.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
