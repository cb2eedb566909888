value: {success: true, message: The strategy is deleted.}
