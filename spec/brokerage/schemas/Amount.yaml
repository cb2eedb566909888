description: A number above zero, or the same as a string.
type: [string, number]
pattern: '^(\d{1,15}(\.\d{0,30})?|\.\d{1,30})([eE]-\d{1,2})?$'
minimum: 0
maximum: 1000000000000000
