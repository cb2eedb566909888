type: object
additionalProperties: false
required: [success, message]
properties:
  success: {type: boolean, description: True in every reply that is not an error.}
  message: {type: string, description: "What was done, for people."}
