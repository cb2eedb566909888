type: array
description: "A condition, written infix: operand, operator, operand, with `logic_and` between conditions."
minItems: 1
maxItems: 1000
items: {$ref: Token.yaml}
examples:
  - - {type: oscillator_operand, params: {name: rsi, args: {length: 14}}}
    - {type: cross_condition, params: {crossOperator: cross_up}}
    - {type: constant_operand, params: {value: 30}}
