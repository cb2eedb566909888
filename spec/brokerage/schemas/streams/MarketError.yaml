type: object
description: A message was refused, or the connection is about to close.
additionalProperties: false
required: [T, code, msg, detail]
properties:
  T: {type: string, enum: [error], description: Marks an error.}
  code:
    type: integer
    enum: [400, 401, 402, 403, 404, 405, 406, 407, 409, 410, 500]
    description: The vendor's code for the error, which `msg` puts in words.
  msg: {type: string, description: The vendor's words for the code., examples: [invalid syntax]}
  detail: {type: string, description: What exactly was wrong., examples: [The message is not valid JSON.]}
