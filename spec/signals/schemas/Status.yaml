description: In `paper` and `live`, the strategy trades on paper as the clock moves. In the others it does not trade.
type: string
enum: [draft, inactive, paper, live, archived]
