version: 1
purposes: [2.999.30]
