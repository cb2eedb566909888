type: string
description: Letters, digits, dots, dashes and underscores.
pattern: '^[A-Za-z0-9_][A-Za-z0-9._-]*$'
maxLength: 100
examples: [before-the-crash]
