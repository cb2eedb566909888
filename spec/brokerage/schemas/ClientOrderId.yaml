description: The caller's own name for an order. An account can use each only once.
type: string
maxLength: 128
