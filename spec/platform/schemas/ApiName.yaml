type: string
enum: [journal, signals, research, gateway, decisions, predictions, autotrade]
