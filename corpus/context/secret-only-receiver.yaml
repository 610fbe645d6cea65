# A receiver with one pre-shared key, and no trust anchors.
version: 1
keys: [{ id: "01", secret-file: kek.bin }]
