description: The free writes are used up, and no valid payment came with the request.
headers:
  X-Payment-Required: {description: Always `true`., schema: {type: string}}
  X-Payment-Header: {description: The header that takes the proof., schema: {type: string}}
  X-Payment-Recipient: {description: The treasury's address., schema: {type: string}}
  X-Payment-Options: {description: Each asset and its price., schema: {type: string}}
  X-Payment-Id-Field: {description: The proof's one-time id field., schema: {type: string}}
  X-Payment-Tx-Field: {description: The proof's signature field., schema: {type: string}}
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: payment_required, message: 'The 2 free writes in 60 s are used up.'}
