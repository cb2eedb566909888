description: When a protocol is filled in.
type: string
enum: [pre_trade, pre_market, in_trade, post_trade, end_of_day, weekly]
