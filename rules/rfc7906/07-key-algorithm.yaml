version: 1
pack: rfc7906
attributes:
  key-algorithm: { oid: 2.16.840.1.101.2.1.13.1, type: KeyAlgorithm, cite: RFC 7906 §7 }

types:
  KeyAlgorithm:
    sequence:
      keyAlg: OBJECT IDENTIFIER
      checkWordAlg: { type: OBJECT IDENTIFIER, tag: 1, optional: true }
      crcAlg: { type: OBJECT IDENTIFIER, tag: 2, optional: true }

rules:
  - id: rfc7906.key-algorithm.placement
    cite: RFC 7906 §7
    attribute: key-algorithm
    allowed-in: [symmetric-key, symmetric-package, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-algorithm.consistent
    cite: RFC 7906 §7
    attribute: key-algorithm
    same-in-scope:
      keyAlg: always
      checkWordAlg: { may-omit-in: [signed, authenticated, auth-enveloped, content] }
      crcAlg: { may-omit-in: [signed, authenticated, auth-enveloped, content] }

  # A split has the format only once it is combined, and a check word or CRC makes a key longer.
  - id: rfc7906.key-algorithm.key-size
    cite: RFC 7906 §7, RFC 6031 §4
    each: key
    when: >-
      'key-algorithm' in key.attributes && keyAlgorithmInForce.keyAlg in bytesOfKeyAlgorithm
      && !has(keyAlgorithmInForce.checkWordAlg) && !has(keyAlgorithmInForce.crcAlg)
      && !('split-identifier' in key.own) && !has(key.keyAlgorithm) && has(key.redSize)
    assert: key.redSize == bytesOfKeyAlgorithm[keyAlgorithmInForce.keyAlg]
    related: key.origins[?'key-algorithm']
    error: badKeyPackage
    message: >-
      This key has {key.redSize} bytes, but a key for {keyAlgorithmInForce.keyAlg} has
      {bytesOfKeyAlgorithm[keyAlgorithmInForce.keyAlg]}.

  - id: rfc7906.key-algorithm.private-key
    cite: RFC 7906 §7
    each: key
    when: has(key.keyAlgorithm) && 'key-algorithm' in key.attributes
    assert: keyAlgorithmInForce.keyAlg in key.algorithms
    related: key.origins[?'key-algorithm']
    error: badKeyPackage
    message: This is a private key for {key.keyAlgorithm}, but key-algorithm says {keyAlgorithmInForce.keyAlg}.

expressions:
  keyAlgorithmInForce: key.attributes['key-algorithm']

  # The algorithms whose keys have one size. HMAC and RC2 take many. Two-key Triple DES repeats its first key.
  # The numbers are AES in the modes ECB, OFB, CFB and GMAC.
  bytesOfKeyAlgorithm: >-
    {
      'aes128-cbc': 16, 'aes128-gcm': 16, 'aes128-ccm': 16, 'aes128-wrap': 16, 'aes128-wrap-pad': 16,
      'aes192-cbc': 24, 'aes192-gcm': 24, 'aes192-ccm': 24, 'aes192-wrap': 24, 'aes192-wrap-pad': 24,
      'aes256-cbc': 32, 'aes256-gcm': 32, 'aes256-ccm': 32, 'aes256-wrap': 32, 'aes256-wrap-pad': 32,
      'triple-des-cbc': 24, 'triple-des-wrap': 24,
      '2.16.840.1.101.3.4.1.1': 16, '2.16.840.1.101.3.4.1.3': 16,
      '2.16.840.1.101.3.4.1.4': 16, '2.16.840.1.101.3.4.1.9': 16,
      '2.16.840.1.101.3.4.1.21': 24, '2.16.840.1.101.3.4.1.23': 24,
      '2.16.840.1.101.3.4.1.24': 24, '2.16.840.1.101.3.4.1.29': 24,
      '2.16.840.1.101.3.4.1.41': 32, '2.16.840.1.101.3.4.1.43': 32,
      '2.16.840.1.101.3.4.1.44': 32, '2.16.840.1.101.3.4.1.49': 32
    }
