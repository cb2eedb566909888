value: {success: true, strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, archived: false}
