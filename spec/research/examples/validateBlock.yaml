value:
  role: entry_trigger
  source: tokens
  issues: []
  grammarVersion: 1
  grammarHash: a539472d29c7089fde2a01e1ecaed5b237d9ea498e5ef71403660ab2a8e27d0e
  valid: true
  tokens: [{type: pattern_condition, params: {pattern: hammer}}]
  normalizedAst: {kind: pattern, name: hammer}
  fragment:
    nodes: [{kind: pattern, name: hammer, id: pattern_1}]
    assemblyHints: {entryTrigger: {ref: pattern_1}}
    settingsHints: {warmupPeriod: 33}
