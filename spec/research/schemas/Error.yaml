type: object
additionalProperties: false
required: [statusCode, message, error, errorCode, path, publicAgent]
properties:
  statusCode: {type: integer, description: The HTTP status., examples: [400]}
  message: {type: string, description: "What was wrong, for people.", examples: [name is required.]}
  error: {type: string, description: The HTTP status in words., examples: [Bad Request]}
  errorCode: {type: string, description: "The kind of error, for programs.", examples: [validation_failed]}
  path: {type: string, description: The path that was called., examples: [/public/v1/strategies]}
  issues:
    type: array
    description: Each fault in the request, where there are any to name.
    items: {$ref: Issue.yaml}
  publicAgent:
    type: object
    description: The same refusal, with advice for an agent.
    additionalProperties: false
    required: [code, category, severity, retryable, title, explanation, nextSteps, links]
    properties:
      code: {type: string, description: The same as `errorCode`., examples: [validation_failed]}
      category:
        type: string
        description: The broad cause.
        enum: [validation, auth, permission, plan, usage, rate_limit, runtime, transient]
      severity: {type: string, enum: [blocker], description: Every error stops the call.}
      retryable: {type: boolean, description: Whether the same request may succeed later.}
      title: {type: string, description: The same as `error`., examples: [Bad Request]}
      explanation: {type: string, description: The same as `message`., examples: [name is required.]}
      nextSteps:
        type: array
        description: What to do about it.
        items: {type: string, examples: ["Mend each issue, then send the request again."]}
      links:
        type: array
        description: Always empty.
        items:
          type: object
          additionalProperties: false
          required: [rel, label, href]
          properties:
            rel: {type: string, enum: [docs], description: What kind of page it is.}
            label: {type: string, description: The link's text., examples: [Reference]}
            href: {type: string, description: The page's address., examples: [/docs]}
