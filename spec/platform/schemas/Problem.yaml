description: An RFC 9457 problem document.
type: object
additionalProperties: false
required: [type, title, status, detail, request_id]
properties:
  type: {type: string, description: "Always `about:blank`, so the status says what kind of problem it is."}
  title: {type: string, description: The HTTP status in words.}
  status: {type: integer, description: The HTTP status.}
  detail: {type: string, description: "What was wrong, for people."}
  request_id: {type: string, description: Finds the call in the request log.}
  errors: {type: array, description: "The fields that were refused, if any.", items: {$ref: FieldError.yaml}}
  details: {type: object, additionalProperties: true, description: 'Facts about the cause, such as a line number.'}
