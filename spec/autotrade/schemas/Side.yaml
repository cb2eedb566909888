description: A sell pays into USDC. A buy is paid in USDC if that covers it, else in SOL, else in both.
type: string
enum: [buy, sell]
