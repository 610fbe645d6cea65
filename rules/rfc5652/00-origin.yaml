version: 1
pack: rfc5652
description: When a MAC or an authentication tag shows who made a layer, as a signature does (RFC 5652 §14).

proof-of-origin:
  # Anyone can make up a key and encrypt it to the receiver's public key. These need a secret that the receiver shares.
  keys: [named-key, pre-shared-key, password]

  # A shorter key (112 bits) or a shorter tag can be guessed.
  min-wrapping-key-bytes: 14
  min-tag-bytes: 8
