description: A change to the account that is not a fill.
type: object
additionalProperties: false
required: [id, activity_type, date, created_at, net_amount, description, status]
properties:
  id: {type: string, description: 'Its time and a UUID. Give it as `page_token` for the next page.'}
  activity_type:
    description: Cash that was set, a fee on a stock or on crypto, or a split.
    type: string
    enum: [JNLC, FEE, CFEE, SPLIT]
  date: {type: string, format: date, description: 'Its day, in UTC.'}
  created_at: {type: string, format: date-time, description: When it happened.}
  net_amount: {type: string, description: 'What it added to the cash, in USD.'}
  description: {type: string, description: The same in words.}
  status: {type: string, const: executed, description: It has taken effect.}
  symbol: {type: string, description: For a fee or a split.}
  qty: {type: string, description: The shares that a split added.}
  order_id: {type: string, format: uuid, description: The order that a fee was for.}
