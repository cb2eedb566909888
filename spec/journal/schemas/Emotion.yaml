description: A value for a trade's `emotional_state`.
type: object
additionalProperties: false
required: [emotion_id, name, is_custom]
properties:
  emotion_id: {type: [integer, "null"], description: Null for a built-in emotion.}
  name: {type: string}
  is_custom: {type: boolean}
examples: [{emotion_id: 3, name: Restless, is_custom: true}]
