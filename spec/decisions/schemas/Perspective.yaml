description: The kind of evidence that the call rests on.
type: string
enum: [technical, fundamental, sentiment, quantitative, macro, composite, alternative]
