description: One closed position.
type: object
additionalProperties: false
required: [side, quantity, opened_at, entry_price, closed_at, exit_price, reason, pnl]
properties:
  side: {type: string, enum: [long, short], description: Whether it gained on a rise or on a fall.}
  quantity: {type: number, description: In units of the symbol.}
  opened_at: {type: string, format: date-time, description: When the bar of its entry opened.}
  entry_price: {type: number, description: In the quote currency.}
  closed_at: {type: string, format: date-time, description: When the bar of its last exit opened.}
  exit_price: {type: number, description: 'The average of its exits, in the quote currency.'}
  reason: {type: string, description: 'What closed it, such as `stop`.'}
  pnl: {type: number, description: 'After fees, in the currency of `starting_cash`.'}
