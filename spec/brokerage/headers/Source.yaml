description: Where the bars came from. Several sources are separated by commas.
schema: {type: string}
example: simulated
