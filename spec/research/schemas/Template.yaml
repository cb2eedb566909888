type: object
additionalProperties: false
required: [key, name, description, category, tags, signalGraph, settings]
properties:
  key: {type: string, examples: [sma-cross]}
  name: {type: string, examples: [Moving average cross]}
  description: {type: string, examples: [Holds while the fast average is above the slow one.]}
  category: {type: string, examples: [trend]}
  tags: {type: array, items: {type: string, examples: [sma]}}
  signalGraph: {$ref: SignalGraph.yaml}
  settings: {$ref: Settings.yaml}
