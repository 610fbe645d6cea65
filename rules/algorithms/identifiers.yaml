version: 1
pack: algorithms
description: Algorithms by name, for rules, recipes and reports, with the types of their parameters.

types:
  AlgorithmIdentifier:
    sequence:
      algorithm: OBJECT IDENTIFIER
      parameters: { open: algorithms, by: algorithm, optional: true }

  RSASSA-PSS-params:
    cite: RFC 4055 §3.1
    tags: explicit
    sequence:
      hashAlgorithm: { type: AlgorithmIdentifier, tag: 0, optional: true }
      maskGenAlgorithm: { type: AlgorithmIdentifier, tag: 1, optional: true }
      saltLength: { type: INTEGER, tag: 2, optional: true }
      trailerField: { type: INTEGER, tag: 3, optional: true }

  RSAES-OAEP-params:
    cite: RFC 4055 §4.1
    tags: explicit
    sequence:
      hashFunc: { type: AlgorithmIdentifier, tag: 0, optional: true }
      maskGenFunc: { type: AlgorithmIdentifier, tag: 1, optional: true }
      pSourceFunc: { type: AlgorithmIdentifier, tag: 2, optional: true }

  AES-IV: { type: OCTET STRING, size: 16, cite: RFC 3565 §4.1 }

  GCMParameters:
    cite: RFC 5084 §3.2
    sequence:
      aes-nonce: { type: OCTET STRING, size: 1..MAX }
      aes-ICVlen: { type: INTEGER, range: 12..16, default: 12 }

  CCMParameters:
    cite: RFC 5084 §3.1
    sequence:
      aes-nonce: { type: OCTET STRING, size: 7..13 }
      aes-ICVlen: { type: INTEGER, range: 4..16, default: 12 }

  RC2CBCParameter:
    cite: RFC 3370 §5.2
    sequence:
      rc2ParameterVersion: INTEGER
      iv: { type: OCTET STRING, size: 8 }

  PBKDF2-params:
    cite: RFC 3370 §4.4.1
    sequence:
      salt: OCTET STRING
      iterationCount: { type: INTEGER, range: 1..MAX }
      keyLength: { type: INTEGER, range: 1..MAX, optional: true }
      prf: { type: AlgorithmIdentifier, optional: true }

tables:
  algorithms:
    # Hashes and MACs
    md2: 1.2.840.113549.2.2
    md4: 1.2.840.113549.2.4
    ripemd160: 1.3.36.3.2.1
    md5: 1.2.840.113549.2.5
    sha1: 1.3.14.3.2.26
    sha224: 2.16.840.1.101.3.4.2.4
    sha256: 2.16.840.1.101.3.4.2.1
    sha384: 2.16.840.1.101.3.4.2.2
    sha512: 2.16.840.1.101.3.4.2.3
    sha3-256: 2.16.840.1.101.3.4.2.8
    sha3-384: 2.16.840.1.101.3.4.2.9
    sha3-512: 2.16.840.1.101.3.4.2.10
    shake128: 2.16.840.1.101.3.4.2.11
    shake256: 2.16.840.1.101.3.4.2.12
    shake256-len: { oid: 2.16.840.1.101.3.4.2.18, type: INTEGER }
    hmac-sha1: 1.2.840.113549.2.7
    hmac-sha1-ipsec: 1.3.6.1.5.5.8.1.2
    hmac-sha224: 1.2.840.113549.2.8
    hmac-sha256: 1.2.840.113549.2.9
    hmac-sha384: 1.2.840.113549.2.10
    hmac-sha512: 1.2.840.113549.2.11

    # Keys and signatures
    rsa: 1.2.840.113549.1.1.1
    rsa-md2: 1.2.840.113549.1.1.2
    rsa-md4: 1.2.840.113549.1.1.3
    rsa-md5: 1.2.840.113549.1.1.4
    rsa-sha1: 1.2.840.113549.1.1.5
    rsa-sha224: 1.2.840.113549.1.1.14
    rsa-sha256: 1.2.840.113549.1.1.11
    rsa-sha384: 1.2.840.113549.1.1.12
    rsa-sha512: 1.2.840.113549.1.1.13
    rsa-pss: { oid: 1.2.840.113549.1.1.10, type: RSASSA-PSS-params }
    rsa-oaep: { oid: 1.2.840.113549.1.1.7, type: RSAES-OAEP-params }
    mgf1: { oid: 1.2.840.113549.1.1.8, type: AlgorithmIdentifier }
    p-specified: { oid: 1.2.840.113549.1.1.9, type: OCTET STRING }
    dsa: 1.2.840.10040.4.1
    dsa-sha1: 1.2.840.10040.4.3
    dsa-sha224: 2.16.840.1.101.3.4.3.1
    dsa-sha256: 2.16.840.1.101.3.4.3.2
    dsa-sha384: 2.16.840.1.101.3.4.3.3
    dsa-sha512: 2.16.840.1.101.3.4.3.4
    dsa-sha3-224: 2.16.840.1.101.3.4.3.5
    dsa-sha3-256: 2.16.840.1.101.3.4.3.6
    dsa-sha3-384: 2.16.840.1.101.3.4.3.7
    dsa-sha3-512: 2.16.840.1.101.3.4.3.8
    oiw-dsa-sha1: 1.3.14.3.2.27
    oiw-rsa-sha1: 1.3.14.3.2.29
    dh: 1.2.840.10046.2.1
    ec: 1.2.840.10045.2.1
    ecdsa-sha1: 1.2.840.10045.4.1
    ecdsa-sha224: 1.2.840.10045.4.3.1
    ecdsa-sha256: 1.2.840.10045.4.3.2
    ecdsa-sha384: 1.2.840.10045.4.3.3
    ecdsa-sha512: 1.2.840.10045.4.3.4
    x25519: 1.3.101.110
    x448: 1.3.101.111
    ed25519: 1.3.101.112
    ed448: 1.3.101.113
    ml-dsa-44: 2.16.840.1.101.3.4.3.17
    ml-dsa-65: 2.16.840.1.101.3.4.3.18
    ml-dsa-87: 2.16.840.1.101.3.4.3.19
    slh-dsa-sha2-128s: 2.16.840.1.101.3.4.3.20
    slh-dsa-sha2-128f: 2.16.840.1.101.3.4.3.21
    slh-dsa-sha2-192s: 2.16.840.1.101.3.4.3.22
    slh-dsa-sha2-192f: 2.16.840.1.101.3.4.3.23
    slh-dsa-sha2-256s: 2.16.840.1.101.3.4.3.24
    slh-dsa-sha2-256f: 2.16.840.1.101.3.4.3.25
    slh-dsa-shake-128s: 2.16.840.1.101.3.4.3.26
    slh-dsa-shake-128f: 2.16.840.1.101.3.4.3.27
    slh-dsa-shake-192s: 2.16.840.1.101.3.4.3.28
    slh-dsa-shake-192f: 2.16.840.1.101.3.4.3.29
    slh-dsa-shake-256s: 2.16.840.1.101.3.4.3.30
    slh-dsa-shake-256f: 2.16.840.1.101.3.4.3.31
    ml-kem-512: 2.16.840.1.101.3.4.4.1
    ml-kem-768: 2.16.840.1.101.3.4.4.2
    ml-kem-1024: 2.16.840.1.101.3.4.4.3

    # Key agreement and derivation. An agreement's parameter is its key wrap.
    esdh: { oid: 1.2.840.113549.1.9.16.3.5, type: AlgorithmIdentifier }
    ecdh-sha1: { oid: 1.3.133.16.840.63.0.2, type: AlgorithmIdentifier }
    ecdh-sha224: { oid: 1.3.132.1.11.0, type: AlgorithmIdentifier }
    ecdh-sha256: { oid: 1.3.132.1.11.1, type: AlgorithmIdentifier }
    ecdh-sha384: { oid: 1.3.132.1.11.2, type: AlgorithmIdentifier }
    ecdh-sha512: { oid: 1.3.132.1.11.3, type: AlgorithmIdentifier }
    ecdh-cofactor-sha1: { oid: 1.3.133.16.840.63.0.3, type: AlgorithmIdentifier }
    ecdh-cofactor-sha224: { oid: 1.3.132.1.14.0, type: AlgorithmIdentifier }
    ecdh-cofactor-sha256: { oid: 1.3.132.1.14.1, type: AlgorithmIdentifier }
    ecdh-cofactor-sha384: { oid: 1.3.132.1.14.2, type: AlgorithmIdentifier }
    ecdh-cofactor-sha512: { oid: 1.3.132.1.14.3, type: AlgorithmIdentifier }
    ecdh-hkdf-sha256: { oid: 1.2.840.113549.1.9.16.3.19, type: AlgorithmIdentifier }
    ecdh-hkdf-sha384: { oid: 1.2.840.113549.1.9.16.3.20, type: AlgorithmIdentifier }
    ecdh-hkdf-sha512: { oid: 1.2.840.113549.1.9.16.3.21, type: AlgorithmIdentifier }
    hkdf-sha256: 1.2.840.113549.1.9.16.3.28
    hkdf-sha384: 1.2.840.113549.1.9.16.3.29
    hkdf-sha512: 1.2.840.113549.1.9.16.3.30
    kdf2: { oid: 1.3.133.16.840.9.44.1.1, type: AlgorithmIdentifier }
    kdf3: { oid: 1.3.133.16.840.9.44.1.2, type: AlgorithmIdentifier }
    pbkdf2: { oid: 1.2.840.113549.1.5.12, type: PBKDF2-params }
    password-kek: { oid: 1.2.840.113549.1.9.16.3.9, type: AlgorithmIdentifier }

    # Ciphers and key wraps
    aes128-cbc: { oid: 2.16.840.1.101.3.4.1.2, type: AES-IV }
    aes192-cbc: { oid: 2.16.840.1.101.3.4.1.22, type: AES-IV }
    aes256-cbc: { oid: 2.16.840.1.101.3.4.1.42, type: AES-IV }
    aes128-gcm: { oid: 2.16.840.1.101.3.4.1.6, type: GCMParameters }
    aes192-gcm: { oid: 2.16.840.1.101.3.4.1.26, type: GCMParameters }
    aes256-gcm: { oid: 2.16.840.1.101.3.4.1.46, type: GCMParameters }
    aes128-ccm: { oid: 2.16.840.1.101.3.4.1.7, type: CCMParameters }
    aes192-ccm: { oid: 2.16.840.1.101.3.4.1.27, type: CCMParameters }
    aes256-ccm: { oid: 2.16.840.1.101.3.4.1.47, type: CCMParameters }
    aes128-wrap: 2.16.840.1.101.3.4.1.5
    aes192-wrap: 2.16.840.1.101.3.4.1.25
    aes256-wrap: 2.16.840.1.101.3.4.1.45
    aes128-wrap-pad: 2.16.840.1.101.3.4.1.8
    aes192-wrap-pad: 2.16.840.1.101.3.4.1.28
    aes256-wrap-pad: 2.16.840.1.101.3.4.1.48
    triple-des-cbc: { oid: 1.2.840.113549.3.7, type: { type: OCTET STRING, size: 8 } }
    triple-des-wrap: 1.2.840.113549.1.9.16.3.6
    rc2-cbc: { oid: 1.2.840.113549.3.2, type: RC2CBCParameter }

    zlib: 1.2.840.113549.1.9.16.3.8

  curves:
    p-192: 1.2.840.10045.3.1.1
    p-224: 1.3.132.0.33
    p-256: 1.2.840.10045.3.1.7
    p-384: 1.3.132.0.34
    p-521: 1.3.132.0.35
