description: Who answers. `auto-trader` can also change the settings.
type: string
enum: [market-analyst, auto-trader, milo-game-agent]
