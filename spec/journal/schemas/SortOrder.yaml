description: A place in a list, with no unit. Lower comes first; ties go to the older row.
type: integer
minimum: -2147483648
maximum: 2147483647
examples: [0]
