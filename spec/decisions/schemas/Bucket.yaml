description: Right or wrong, and whether by more than the threshold. Accuracy counts only the strong ones.
type: string
enum: [strong_correct, weak_correct, weak_incorrect, strong_incorrect]
