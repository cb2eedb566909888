description: Free text. Only a configured model can act on it.
type: [string, 'null']
maxLength: 4000
examples: [Stay out of BONK.]
