value: {data: {messageId: a575464c-f115-445c-80df-aced60dc748a, processing: true}}
