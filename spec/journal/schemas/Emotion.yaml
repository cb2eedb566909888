description: A value for a trade's `emotional_state`.
type: object
additionalProperties: false
required: [emotion_id, name, is_custom]
properties:
  emotion_id: {type: [integer, "null"], description: Its id. Null for a built-in emotion.}
  name: {type: string, description: What to send as `emotional_state`.}
  is_custom: {type: boolean, description: "True for one of your own, which you can delete."}
examples: [{emotion_id: 3, name: Restless, is_custom: true}]
