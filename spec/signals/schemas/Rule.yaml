type: object
additionalProperties: false
required: [name, signal_type, timeframe, params]
properties:
  name: {type: string, maxLength: 100, description: A signal's name.}
  signal_type: {type: string, enum: [TRIGGER, FILTER], description: The role that the signal has in this strategy.}
  timeframe: {$ref: Timeframe.yaml, description: The bars that the signal reads.}
  params: {$ref: Params.yaml}
