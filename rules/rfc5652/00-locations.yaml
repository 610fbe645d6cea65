version: 1
pack: rfc5652
description: Where attributes can stand, and when the keys in their scope take them on (RFC 7906 §1.1, §31).

locations:
  signed: { words: the signed attributes, in-force: always }
  unsigned: { words: the unsigned attributes, in-force: never, in-scope: false }
  authenticated: { words: the authenticated attributes, in-force: if-covered }
  unauthenticated: { words: the unauthenticated attributes, in-force: never, in-scope: false }
  auth-enveloped: { words: the auth-enveloped attributes, in-force: if-covered }
  unprotected: { words: the unprotected attributes, in-force: never }
  content: { words: the content attributes, in-force: if-covered }
  symmetric-package: { words: the symmetric key package's attributes, in-force: always }
  symmetric-key: { words: a symmetric key's attributes, in-force: always }
  asymmetric-key: { words: an asymmetric key's attributes, in-force: always }
  default: { words: a signer's content constraints, in-force: always }
