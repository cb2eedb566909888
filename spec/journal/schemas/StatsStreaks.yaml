description: Runs of decisions in the order that they were realised. A break-even neither extends nor ends a run.
type: object
additionalProperties: false
required: [longest_win, longest_loss, current]
properties:
  longest_win: {type: integer, description: The greatest number of wins in a row.}
  longest_loss: {type: integer, description: The greatest number of losses in a row.}
  current:
    type: integer
    description: "How many decisions the latest run holds: positive for wins, negative for losses."
examples: [{longest_win: 1, longest_loss: 2, current: 1}]
