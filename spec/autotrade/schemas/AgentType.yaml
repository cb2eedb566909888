type: string
enum: [market-analyst, auto-trader, milo-game-agent]
