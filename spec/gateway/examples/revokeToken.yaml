value: {code: 0, message: revoked, data: {id: 17, status: revoked}}
