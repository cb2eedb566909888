description: Stored for compatibility. The operator chooses the model.
type: [string, 'null']
enum:
  [null, o3, gpt-5.2-high, gpt-5.2-xh, gpt-5.4, claude-opus-4.5, claude-opus-4.6, gemini-3-pro, gemini-3.1-pro-preview,
   grok-4.1-fast-reasoning, grok-4]
