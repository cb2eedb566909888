description: A colour as `#RRGGBB`.
type: string
pattern: ^#[0-9A-Fa-f]{6}$
examples: ["#0f766e"]
