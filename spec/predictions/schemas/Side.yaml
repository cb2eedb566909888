description: A share pays 1 mock USDC if the market resolves to its side, and otherwise nothing.
type: string
enum: ['YES', 'NO']
