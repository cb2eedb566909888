type: string
description: Listing the scenarios says what each one does.
enum: [flash_crash, gap_down, halt_reopens_lower, bear_market, short_squeeze]
