type: object
additionalProperties: false
required: [code, message]
properties:
  code: {type: integer, description: 'The HTTP status, followed by five digits that tell causes apart.'}
  message: {type: string, description: What was wrong.}
  symbol: {type: string, description: The symbol of a refused order.}
  buying_power: {type: string, description: 'What the account can spend, in USD.'}
  cost_basis: {type: string, description: 'What the refused order needs, in USD.'}
  available: {type: string, description: 'What open orders leave of the position, in shares or coins.'}
  existing_qty: {type: string, description: 'The size of the position, in shares or coins.'}
  held_for_orders: {type: string, description: 'What open orders hold of the position, in shares or coins.'}
  existing_order_id: {type: string, description: The open order that the refused one could trade against.}
  base_price: {type: string, description: 'The price that a refused target or stop was measured from, in USD.'}
