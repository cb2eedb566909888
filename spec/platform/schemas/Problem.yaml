description: An RFC 9457 problem document.
type: object
additionalProperties: false
required: [type, title, status, detail, request_id]
properties:
  type: {type: string}
  title: {type: string}
  status: {type: integer}
  detail: {type: string}
  request_id: {type: string}
  errors: {type: array, items: {$ref: FieldError.yaml}}
  details: {type: object, additionalProperties: true, description: 'Facts about the cause, such as a line number.'}
