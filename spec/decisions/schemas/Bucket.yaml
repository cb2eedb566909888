type: string
enum: [strong_correct, weak_correct, weak_incorrect, strong_incorrect]
