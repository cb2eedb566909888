type: object
additionalProperties: false
required: [id, name, description, is_buy, createtime, updatetime]
properties:
  id: {type: integer, examples: [3], description: The indicator's id.}
  name: {type: string, examples: [Average cross], description: Its name.}
  description: {type: string, examples: [Buys when the fast average crosses the slow one.], description: What it does.}
  is_buy: {type: integer, const: 0, description: "Always 0, since nothing is bought from a marketplace."}
  createtime: {type: integer, examples: [1793611800], description: "When it was first saved, in Unix seconds."}
  updatetime: {type: integer, examples: [1793611800], description: "When it was last saved, in Unix seconds."}
