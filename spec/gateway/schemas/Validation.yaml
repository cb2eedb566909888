type: object
additionalProperties: false
required: [success, msg, error_type, details, plots_count, signals_count, hints]
properties:
  success: {type: boolean, description: Whether the script compiles.}
  msg:
    description: If not, the line, the column and what to write instead.
    type: string
    examples: [The script compiles.]
  error_type: {type: [string, "null"], enum: [look_ahead, unsupported, null], description: Why it does not compile.}
  details: {type: [string, "null"], examples: ["Line 1, column 11"], description: Where the fault is.}
  plots_count: {type: integer, examples: [2], description: 'How many items `output["plots"]` has.'}
  signals_count: {type: integer, examples: [0], description: 'How many items `output["signals"]` has.'}
  hints:
    type: array
    description: What is allowed, but may not be meant.
    items:
      type: object
      additionalProperties: false
      required: [severity, code, message]
      properties:
        severity: {type: string, enum: [warn], description: How much it matters.}
        code: {type: string, examples: [MISSING_BUY_SELL_COLUMNS], description: Which hint it is.}
        message: {type: string, examples: [The script gives no signal.], description: What to do.}
