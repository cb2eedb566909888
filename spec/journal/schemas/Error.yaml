description: The envelope of every error.
type: object
additionalProperties: false
required: [ok, error, meta]
properties:
  ok: {type: boolean, const: false, description: False in every error.}
  error:
    type: object
    description: What went wrong.
    additionalProperties: false
    required: [code, message]
    properties:
      code: {type: string, description: Stable; switch on this.}
      message: {type: string, description: "What was wrong, for people."}
      details:
        type: object
        additionalProperties: true
        description: Depends on the code. `fields` maps each refused input to its reason.
  meta:
    type: object
    description: Facts about the request.
    additionalProperties: false
    required: [request_id]
    properties: {request_id: {type: string, description: Finds the call in the request log.}}
examples: [{ok: false, error: {code: not_found, message: Trade not found.}, meta: {request_id: req_5d1c07be92f4a6e3}}]
