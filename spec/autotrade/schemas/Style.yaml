description: The rule set that the auto-trader follows.
type: string
enum: [VALUE INVESTOR, SWING TRADER, SCALPER, CUSTOM]
