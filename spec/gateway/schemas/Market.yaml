type: string
minLength: 1
maxLength: 40
description: "`Crypto`, `USStock`, `Forex` or `Futures`, in any case."
examples: [Crypto]
