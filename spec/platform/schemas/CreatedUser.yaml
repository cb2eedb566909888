type: object
additionalProperties: false
required: [id, session_token, workspace_id, keys]
properties:
  id: {type: string, format: uuid, description: "The user's id, which is the same on every API."}
  session_token: {type: string, description: The login token.}
  workspace_id: {type: string, format: uuid, description: The user's research workspace.}
  keys:
    type: object
    description: One key for each API, by its name, with every scope that an agent may hold.
    additionalProperties: {type: string}
examples:
  - id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
    session_token: eyJhbGciOiJIUzI1NiJ9.e30.example
    workspace_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
    keys: {journal: tvty_4fQ9xKd2EXAMPLEb7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga}
