name: outcome
in: query
description: Net P&L against the break-even window of the trade's account.
schema: {type: string, enum: [win, loss, breakeven]}
