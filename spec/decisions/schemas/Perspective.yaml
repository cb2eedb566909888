type: string
enum: [technical, fundamental, sentiment, quantitative, macro, composite, alternative]
