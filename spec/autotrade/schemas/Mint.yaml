description: A token's mint address. `GET /tokens` lists them.
type: string
minLength: 32
maxLength: 64
examples: [JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN]
