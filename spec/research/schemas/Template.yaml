type: object
additionalProperties: false
required: [key, name, description, category, tags, signalGraph, settings]
properties:
  key: {type: string, description: What its routes call it., examples: [sma-cross]}
  name: {type: string, description: The name that a copy gets by default., examples: [Moving average cross]}
  description:
    type: string
    description: When it buys and sells.
    examples: [Holds while the fast average is above the slow one.]
  category: {type: string, description: "Its family, by which the list can be filtered.", examples: [trend]}
  tags: {type: array, description: Words by which the list can be filtered., items: {type: string, examples: [sma]}}
  signalGraph: {$ref: SignalGraph.yaml}
  settings: {$ref: Settings.yaml, description: "How positions are opened and added to, and the warm-up."}
