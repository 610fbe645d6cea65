version: 1
pack: x894
description: The CKM and DBEKM recipients. They are decoded and checked; only an embedder's opener gets a key from them.

tables:
  other-recipients:
    ckm: { oid: 1.2.840.10060.2.1, type: KeyConstructRecipientInfo }
    dbekm: { oid: 1.2.840.10060.2.3, type: DBEKMRecipientInfo }
  algorithms:
    ckm-symmetric:
      oid: 1.2.840.10060.3.1
      type:
        sequence: { combiner: AlgorithmIdentifier, keyEncryptionAlgorithm: AlgorithmIdentifier }
    ckm-key-transport: { oid: 1.2.840.10060.3.2, type: AlgorithmIdentifier }
    ckm-key-agree-multiple-encrypt: { oid: 1.2.840.10060.3.3, type: AlgorithmIdentifier }
    ckm-key-agree-hash: { oid: 1.2.840.10060.3.4, type: AlgorithmIdentifier }
  dbekm-schemas:
    simple-string: { oid: 2.16.840.1.114171.4.1.2.0.1, type: { type: UTF8String, size: 1..MAX } }

attributes:
  dbekm-unique-identifier: { oid: 2.16.840.1.114171.4.1.2.0.2, type: UniqueIdentifier, cite: ITU-T X.894 §8.2 }

types:
  KeyConstructRecipientInfo:
    cite: ITU-T X.894 §8.1
    tags: explicit
    sequence:
      version: { type: INTEGER, range: 1..MAX }
      did: { type: KeyConstructionDomain, optional: true }
      ckmid: { type: KeyConstructionRecipient, tag: 0 }
      ukm: { type: OCTET STRING, optional: true }
      keyConstructionAlgorithm: AlgorithmIdentifier
      encryptedRandom: OCTET STRING

  KeyConstructionDomain:
    sequence:
      domainName: { type: PrintableString, size: 1..MAX }
      domainMaintenanceLevel: { type: INTEGER, range: 1..MAX }
      domainParams:
        optional: true
        tags: explicit
        choice:
          dhParams:
            tag: 0
            sequence:
              p: INTEGER
              g: INTEGER
              q: INTEGER
              j: { type: INTEGER, optional: true }
              validationParams: { sequence: { seed: BIT STRING, pgenCounter: INTEGER }, optional: true }
          ecParams: { type: ANY, tag: 1 } # The module names a type, ECPParameters, that it does not define.

  KeyConstructionRecipient:
    tags: explicit
    choice:
      unencrypted: { sequence-of: INTEGER, size: 1..MAX, tag: 0 }
      encrypted:
        tag: 1
        tags: explicit
        sequence:
          algorithm: { type: AlgorithmIdentifier, optional: true }
          keyID: { type: OCTET STRING, tag: 0, optional: true }
          ciphertext: OCTET STRING

  DBEKMRecipientInfo:
    cite: ITU-T X.894 §8.2
    tags: automatic
    choice:
      keyManager: MasterKeyEncryptedHMACKey
      server:
        tags: automatic
        sequence:
          encryptedKey: MasterKeyEncryptedHMACKey
          uniqueID: { type: UniqueIdentifier, optional: true }

  MasterKeyEncryptedHMACKey:
    tags: automatic
    sequence:
      masterKeyAID: { type: AlgorithmIdentifier, optional: true }
      hmacKeyAID: { type: AlgorithmIdentifier, optional: true }
      encryptedKey: { type: OCTET STRING, size: 1..MAX }

  UniqueIdentifier:
    tags: automatic
    sequence:
      name: OBJECT IDENTIFIER
      type: { open: dbekm-schemas, by: name, optional: true }

rules:
  - id: x894.ckm.parameters
    cite: ITU-T X.894 §8.1, Annex A
    each: KeyConstructRecipientInfo
    when: >-
      value.keyConstructionAlgorithm.algorithm
      in ['ckm-symmetric', 'ckm-key-transport', 'ckm-key-agree-multiple-encrypt', 'ckm-key-agree-hash']
    assert: has(value.keyConstructionAlgorithm.parameters)
    stage: syntax
    error: unsupportedParameters
    message: "{value.keyConstructionAlgorithm.algorithm} needs its parameters."
