description: The numeric id of a resource.
type: integer
minimum: 1
maximum: 9007199254740991
examples: [12]
