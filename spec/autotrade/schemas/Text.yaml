description: A question or an instruction for the agent.
type: string
minLength: 1
maxLength: 4000
pattern: '\S'
examples: ['Is JUP overbought?']
