value: {success: true, message: The key is revoked.}
