description: What kind of money the account holds.
type: string
enum: [live, demo, paper, funded, live_funded, trading_combine]
