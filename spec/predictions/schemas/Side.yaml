type: string
enum: ['YES', 'NO']
