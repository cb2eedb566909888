description: The symbols or mints to which the auto-trader is confined.
type: [array, 'null']
maxItems: 100
items: {type: string, minLength: 1, maxLength: 64}
examples: [[SOL, JUP]]
