description: The first 20 of the symbols that were left out because the market does not have them.
schema: {type: string}
example: ZZZZ
