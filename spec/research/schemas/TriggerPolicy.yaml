description: "`rising_edge`, the default, fires when the condition turns true."
type: string
enum: [rising_edge, every_closed_bar_true]
