version: 1
pack: algorithms
description: Algorithms by name, for rules, recipes and reports, with the types of their parameters.

types:
  AlgorithmIdentifier:
    sequence:
      algorithm: OBJECT IDENTIFIER
      parameters: { open: algorithms, by: algorithm, optional: true }

  # Senders do write these DEFAULTs out, and RFC 4055 has receivers accept that. So they are `implied`. Their
  # identifiers are in digits, as a user's file may have another use for a name.
  RSASSA-PSS-params:
    cite: RFC 4055 §3.1
    tags: explicit
    sequence:
      hashAlgorithm: { type: AlgorithmIdentifier, tag: 0, implied: &sha1 1.3.14.3.2.26 }
      maskGenAlgorithm:
        type: AlgorithmIdentifier
        tag: 1
        implied: &mgf1-sha1 { algorithm: 1.2.840.113549.1.1.8, parameters: *sha1 }
      saltLength: { type: INTEGER, tag: 2, implied: 20 }
      trailerField: { type: INTEGER, tag: 3, implied: 1 }

  RSAES-OAEP-params:
    cite: RFC 4055 §4.1
    tags: explicit
    sequence:
      hashFunc: { type: AlgorithmIdentifier, tag: 0, implied: *sha1 }
      maskGenFunc: { type: AlgorithmIdentifier, tag: 1, implied: *mgf1-sha1 }
      pSourceFunc: # p-specified, with an empty label
        { type: AlgorithmIdentifier, tag: 2, implied: { algorithm: 1.2.840.113549.1.1.9, parameters: "" } }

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
      prf: { type: AlgorithmIdentifier, implied: 1.2.840.113549.2.7 } # hmac-sha1 (RFC 8018 §A.2)

# The engine knows an algorithm only by its row here. The family says which of its mechanisms does the work, and the
# strength is in bits of security (NIST SP 800-57 Part 1; FIPS 203, 204 and 205). weak.yaml says what is too little.
tables:
  algorithms:
    # Hashes. Their strength is that against collisions.
    sha1: { oid: 1.3.14.3.2.26, family: hash, strength: 63 }
    sha224: { oid: 2.16.840.1.101.3.4.2.4, family: hash, strength: 112 }
    sha256: { oid: 2.16.840.1.101.3.4.2.1, family: hash, strength: 128 }
    sha384: { oid: 2.16.840.1.101.3.4.2.2, family: hash, strength: 192 }
    sha512: { oid: 2.16.840.1.101.3.4.2.3, family: hash, strength: 256 }
    sha512-224: { oid: 2.16.840.1.101.3.4.2.5, family: hash, strength: 112 }
    sha512-256: { oid: 2.16.840.1.101.3.4.2.6, family: hash, strength: 128 }
    sha3-224: { oid: 2.16.840.1.101.3.4.2.7, family: hash, strength: 112 }
    sha3-256: { oid: 2.16.840.1.101.3.4.2.8, family: hash, strength: 128 }
    sha3-384: { oid: 2.16.840.1.101.3.4.2.9, family: hash, strength: 192 }
    sha3-512: { oid: 2.16.840.1.101.3.4.2.10, family: hash, strength: 256 }
    shake128: { oid: 2.16.840.1.101.3.4.2.11, family: hash, strength: 128 }
    shake256: { oid: 2.16.840.1.101.3.4.2.12, family: hash, strength: 256 }
    shake256-len: { oid: 2.16.840.1.101.3.4.2.18, family: hash, strength: 256, type: INTEGER }

    # These are read only on certificates and CRLs, so that a path is refused or warned of for the right reason.
    md2: { oid: 1.2.840.113549.2.2, family: obsolete-hash, strength: 0 }
    md4: { oid: 1.2.840.113549.2.4, family: obsolete-hash, strength: 0 }
    md5: { oid: 1.2.840.113549.2.5, family: obsolete-hash, strength: 0 }
    ripemd160: { oid: 1.3.36.3.2.1, family: obsolete-hash, strength: 80 }

    # MACs
    hmac-sha1: { oid: 1.2.840.113549.2.7, family: hmac, hash: sha1 }
    hmac-sha1-ipsec: { oid: 1.3.6.1.5.5.8.1.2, family: hmac, hash: sha1 }
    hmac-sha224: { oid: 1.2.840.113549.2.8, family: hmac, hash: sha224 }
    hmac-sha256: { oid: 1.2.840.113549.2.9, family: hmac, hash: sha256 }
    hmac-sha384: { oid: 1.2.840.113549.2.10, family: hmac, hash: sha384 }
    hmac-sha512: { oid: 1.2.840.113549.2.11, family: hmac, hash: sha512 }
    hmac-sha512-224: { oid: 1.2.840.113549.2.12, family: hmac, hash: sha512-224 }
    hmac-sha512-256: { oid: 1.2.840.113549.2.13, family: hmac, hash: sha512-256 }
    hmac-sha3-224: { oid: 2.16.840.1.101.3.4.2.13, family: hmac, hash: sha3-224 }
    hmac-sha3-256: { oid: 2.16.840.1.101.3.4.2.14, family: hmac, hash: sha3-256 }
    hmac-sha3-384: { oid: 2.16.840.1.101.3.4.2.15, family: hmac, hash: sha3-384 }
    hmac-sha3-512: { oid: 2.16.840.1.101.3.4.2.16, family: hmac, hash: sha3-512 }

    # Keys. Their hash is the one that a signer uses unless it is told another (for SLH-DSA, RFC 9814 §4).
    rsa: { oid: 1.2.840.113549.1.1.1, family: rsa }
    rsa-pss: { oid: 1.2.840.113549.1.1.10, family: rsa, type: RSASSA-PSS-params }
    rsa-oaep: { oid: 1.2.840.113549.1.1.7, family: rsa, type: RSAES-OAEP-params }
    dsa: { oid: 1.2.840.10040.4.1, family: dsa }
    dh: { oid: 1.2.840.10046.2.1, family: dh }
    ec: { oid: 1.2.840.10045.2.1, family: ec }
    ec-dh: { oid: 1.3.132.1.12, family: ec }
    x25519: { oid: 1.3.101.110, family: x25519, strength: 128 }
    x448: { oid: 1.3.101.111, family: x448, strength: 224 }
    ed25519: { oid: 1.3.101.112, family: ed25519, hash: sha512, strength: 128 }
    ed448: { oid: 1.3.101.113, family: ed448, hash: shake256, strength: 224 }
    ml-dsa-44: { oid: 2.16.840.1.101.3.4.3.17, family: ml-dsa, hash: sha512, strength: 128 }
    ml-dsa-65: { oid: 2.16.840.1.101.3.4.3.18, family: ml-dsa, hash: sha512, strength: 192 }
    ml-dsa-87: { oid: 2.16.840.1.101.3.4.3.19, family: ml-dsa, hash: sha512, strength: 256 }
    slh-dsa-sha2-128s: { oid: 2.16.840.1.101.3.4.3.20, family: slh-dsa, hash: sha256, strength: 128 }
    slh-dsa-sha2-128f: { oid: 2.16.840.1.101.3.4.3.21, family: slh-dsa, hash: sha256, strength: 128 }
    slh-dsa-sha2-192s: { oid: 2.16.840.1.101.3.4.3.22, family: slh-dsa, hash: sha512, strength: 192 }
    slh-dsa-sha2-192f: { oid: 2.16.840.1.101.3.4.3.23, family: slh-dsa, hash: sha512, strength: 192 }
    slh-dsa-sha2-256s: { oid: 2.16.840.1.101.3.4.3.24, family: slh-dsa, hash: sha512, strength: 256 }
    slh-dsa-sha2-256f: { oid: 2.16.840.1.101.3.4.3.25, family: slh-dsa, hash: sha512, strength: 256 }
    slh-dsa-shake-128s: { oid: 2.16.840.1.101.3.4.3.26, family: slh-dsa, hash: shake128, strength: 128 }
    slh-dsa-shake-128f: { oid: 2.16.840.1.101.3.4.3.27, family: slh-dsa, hash: shake128, strength: 128 }
    slh-dsa-shake-192s: { oid: 2.16.840.1.101.3.4.3.28, family: slh-dsa, hash: shake256, strength: 192 }
    slh-dsa-shake-192f: { oid: 2.16.840.1.101.3.4.3.29, family: slh-dsa, hash: shake256, strength: 192 }
    slh-dsa-shake-256s: { oid: 2.16.840.1.101.3.4.3.30, family: slh-dsa, hash: shake256, strength: 256 }
    slh-dsa-shake-256f: { oid: 2.16.840.1.101.3.4.3.31, family: slh-dsa, hash: shake256, strength: 256 }
    ml-kem-512: { oid: 2.16.840.1.101.3.4.4.1, family: ml-kem, strength: 128 }
    ml-kem-768: { oid: 2.16.840.1.101.3.4.4.2, family: ml-kem, strength: 192 }
    ml-kem-1024: { oid: 2.16.840.1.101.3.4.4.3, family: ml-kem, strength: 256 }

    # Signatures over a hash. Of two with the same family and hash, the first is the one that is written.
    rsa-md2: { oid: 1.2.840.113549.1.1.2, family: rsa-signature, hash: md2 }
    rsa-md4: { oid: 1.2.840.113549.1.1.3, family: rsa-signature, hash: md4 }
    rsa-md5: { oid: 1.2.840.113549.1.1.4, family: rsa-signature, hash: md5 }
    rsa-sha1: { oid: 1.2.840.113549.1.1.5, family: rsa-signature, hash: sha1 }
    rsa-sha224: { oid: 1.2.840.113549.1.1.14, family: rsa-signature, hash: sha224 }
    rsa-sha256: { oid: 1.2.840.113549.1.1.11, family: rsa-signature, hash: sha256 }
    rsa-sha384: { oid: 1.2.840.113549.1.1.12, family: rsa-signature, hash: sha384 }
    rsa-sha512: { oid: 1.2.840.113549.1.1.13, family: rsa-signature, hash: sha512 }
    rsa-sha512-224: { oid: 1.2.840.113549.1.1.15, family: rsa-signature, hash: sha512-224 }
    rsa-sha512-256: { oid: 1.2.840.113549.1.1.16, family: rsa-signature, hash: sha512-256 }
    rsa-sha3-224: { oid: 2.16.840.1.101.3.4.3.13, family: rsa-signature, hash: sha3-224 }
    rsa-sha3-256: { oid: 2.16.840.1.101.3.4.3.14, family: rsa-signature, hash: sha3-256 }
    rsa-sha3-384: { oid: 2.16.840.1.101.3.4.3.15, family: rsa-signature, hash: sha3-384 }
    rsa-sha3-512: { oid: 2.16.840.1.101.3.4.3.16, family: rsa-signature, hash: sha3-512 }
    rsa-ripemd160: { oid: 1.3.36.3.3.1.2, family: rsa-signature, hash: ripemd160 }
    oiw-rsa-md4: { oid: 1.3.14.3.2.2, family: rsa-signature, hash: md4 }
    oiw-rsa-md4-encryption: { oid: 1.3.14.3.2.4, family: rsa-signature, hash: md4 }
    oiw-rsa-md5: { oid: 1.3.14.3.2.3, family: rsa-signature, hash: md5 }
    oiw-rsa-sha1: { oid: 1.3.14.3.2.29, family: rsa-signature, hash: sha1 }
    dsa-sha1: { oid: 1.2.840.10040.4.3, family: dsa-signature, hash: sha1 }
    dsa-sha224: { oid: 2.16.840.1.101.3.4.3.1, family: dsa-signature, hash: sha224 }
    dsa-sha256: { oid: 2.16.840.1.101.3.4.3.2, family: dsa-signature, hash: sha256 }
    dsa-sha384: { oid: 2.16.840.1.101.3.4.3.3, family: dsa-signature, hash: sha384 }
    dsa-sha512: { oid: 2.16.840.1.101.3.4.3.4, family: dsa-signature, hash: sha512 }
    dsa-sha3-224: { oid: 2.16.840.1.101.3.4.3.5, family: dsa-signature, hash: sha3-224 }
    dsa-sha3-256: { oid: 2.16.840.1.101.3.4.3.6, family: dsa-signature, hash: sha3-256 }
    dsa-sha3-384: { oid: 2.16.840.1.101.3.4.3.7, family: dsa-signature, hash: sha3-384 }
    dsa-sha3-512: { oid: 2.16.840.1.101.3.4.3.8, family: dsa-signature, hash: sha3-512 }
    oiw-dsa-sha1: { oid: 1.3.14.3.2.27, family: dsa-signature, hash: sha1 }
    ecdsa-sha1: { oid: 1.2.840.10045.4.1, family: ecdsa, hash: sha1 }
    ecdsa-sha224: { oid: 1.2.840.10045.4.3.1, family: ecdsa, hash: sha224 }
    ecdsa-sha256: { oid: 1.2.840.10045.4.3.2, family: ecdsa, hash: sha256 }
    ecdsa-sha384: { oid: 1.2.840.10045.4.3.3, family: ecdsa, hash: sha384 }
    ecdsa-sha512: { oid: 1.2.840.10045.4.3.4, family: ecdsa, hash: sha512 }
    ecdsa-sha3-224: { oid: 2.16.840.1.101.3.4.3.9, family: ecdsa, hash: sha3-224 }
    ecdsa-sha3-256: { oid: 2.16.840.1.101.3.4.3.10, family: ecdsa, hash: sha3-256 }
    ecdsa-sha3-384: { oid: 2.16.840.1.101.3.4.3.11, family: ecdsa, hash: sha3-384 }
    ecdsa-sha3-512: { oid: 2.16.840.1.101.3.4.3.12, family: ecdsa, hash: sha3-512 }
    ecdsa-shake128: { oid: 1.3.6.1.5.5.7.6.32, family: ecdsa, hash: shake128 }
    ecdsa-shake256: { oid: 1.3.6.1.5.5.7.6.33, family: ecdsa, hash: shake256 }

    # Key agreement, whose parameter is its key wrap. On the NIST prime curves, a cofactor changes nothing.
    esdh: { oid: 1.2.840.113549.1.9.16.3.5, family: esdh, hash: sha1, type: AlgorithmIdentifier }
    ecdh-sha1: { oid: 1.3.133.16.840.63.0.2, family: ecdh, hash: sha1, type: AlgorithmIdentifier }
    ecdh-sha224: { oid: 1.3.132.1.11.0, family: ecdh, hash: sha224, type: AlgorithmIdentifier }
    ecdh-sha256: { oid: 1.3.132.1.11.1, family: ecdh, hash: sha256, type: AlgorithmIdentifier }
    ecdh-sha384: { oid: 1.3.132.1.11.2, family: ecdh, hash: sha384, type: AlgorithmIdentifier }
    ecdh-sha512: { oid: 1.3.132.1.11.3, family: ecdh, hash: sha512, type: AlgorithmIdentifier }
    ecdh-cofactor-sha1: { oid: 1.3.133.16.840.63.0.3, family: ecdh, hash: sha1, type: AlgorithmIdentifier }
    ecdh-cofactor-sha224: { oid: 1.3.132.1.14.0, family: ecdh, hash: sha224, type: AlgorithmIdentifier }
    ecdh-cofactor-sha256: { oid: 1.3.132.1.14.1, family: ecdh, hash: sha256, type: AlgorithmIdentifier }
    ecdh-cofactor-sha384: { oid: 1.3.132.1.14.2, family: ecdh, hash: sha384, type: AlgorithmIdentifier }
    ecdh-cofactor-sha512: { oid: 1.3.132.1.14.3, family: ecdh, hash: sha512, type: AlgorithmIdentifier }
    ecdh-hkdf-sha256: { oid: 1.2.840.113549.1.9.16.3.19, family: ecdh-hkdf, hash: sha256, type: AlgorithmIdentifier }
    ecdh-hkdf-sha384: { oid: 1.2.840.113549.1.9.16.3.20, family: ecdh-hkdf, hash: sha384, type: AlgorithmIdentifier }
    ecdh-hkdf-sha512: { oid: 1.2.840.113549.1.9.16.3.21, family: ecdh-hkdf, hash: sha512, type: AlgorithmIdentifier }

    # Key derivation. A KEM recipient may also name shake256 as its function.
    hkdf-sha256: { oid: 1.2.840.113549.1.9.16.3.28, family: hkdf, hash: sha256 }
    hkdf-sha384: { oid: 1.2.840.113549.1.9.16.3.29, family: hkdf, hash: sha384 }
    hkdf-sha512: { oid: 1.2.840.113549.1.9.16.3.30, family: hkdf, hash: sha512 }
    kdf2: { oid: 1.3.133.16.840.9.44.1.1, family: kdf2, type: AlgorithmIdentifier }
    kdf3: { oid: 1.3.133.16.840.9.44.1.2, family: kdf3, type: AlgorithmIdentifier }
    kmac128: { oid: 2.16.840.1.101.3.4.2.21, family: kmac, strength: 128, type: OCTET STRING }
    kmac256: { oid: 2.16.840.1.101.3.4.2.22, family: kmac, strength: 256, type: OCTET STRING }
    pbkdf2: { oid: 1.2.840.113549.1.5.12, type: PBKDF2-params }

    # Ciphers and key wraps
    aes128-cbc: { oid: 2.16.840.1.101.3.4.1.2, family: aes-cbc, key-bytes: 16, type: AES-IV }
    aes192-cbc: { oid: 2.16.840.1.101.3.4.1.22, family: aes-cbc, key-bytes: 24, type: AES-IV }
    aes256-cbc: { oid: 2.16.840.1.101.3.4.1.42, family: aes-cbc, key-bytes: 32, type: AES-IV }
    aes128-gcm: { oid: 2.16.840.1.101.3.4.1.6, family: aes-gcm, key-bytes: 16, type: GCMParameters }
    aes192-gcm: { oid: 2.16.840.1.101.3.4.1.26, family: aes-gcm, key-bytes: 24, type: GCMParameters }
    aes256-gcm: { oid: 2.16.840.1.101.3.4.1.46, family: aes-gcm, key-bytes: 32, type: GCMParameters }
    aes128-ccm: { oid: 2.16.840.1.101.3.4.1.7, family: aes-ccm, key-bytes: 16, type: CCMParameters }
    aes192-ccm: { oid: 2.16.840.1.101.3.4.1.27, family: aes-ccm, key-bytes: 24, type: CCMParameters }
    aes256-ccm: { oid: 2.16.840.1.101.3.4.1.47, family: aes-ccm, key-bytes: 32, type: CCMParameters }
    aes128-wrap: { oid: 2.16.840.1.101.3.4.1.5, family: aes-wrap, key-bytes: 16 }
    aes192-wrap: { oid: 2.16.840.1.101.3.4.1.25, family: aes-wrap, key-bytes: 24 }
    aes256-wrap: { oid: 2.16.840.1.101.3.4.1.45, family: aes-wrap, key-bytes: 32 }
    aes128-wrap-pad: { oid: 2.16.840.1.101.3.4.1.8, family: aes-wrap-pad, key-bytes: 16 }
    aes192-wrap-pad: { oid: 2.16.840.1.101.3.4.1.28, family: aes-wrap-pad, key-bytes: 24 }
    aes256-wrap-pad: { oid: 2.16.840.1.101.3.4.1.48, family: aes-wrap-pad, key-bytes: 32 }
    triple-des-cbc:
      { oid: 1.2.840.113549.3.7, family: triple-des-cbc, key-bytes: 24, type: { type: OCTET STRING, size: 8 } }
    triple-des-wrap: { oid: 1.2.840.113549.1.9.16.3.6, family: triple-des-wrap, key-bytes: 24 }
    rc2-cbc: { oid: 1.2.840.113549.3.2, family: rc2-cbc, key-bytes: 16, type: RC2CBCParameter }
    password-kek: { oid: 1.2.840.113549.1.9.16.3.9, type: AlgorithmIdentifier }

    # Parameters of RSA, and compression
    mgf1: { oid: 1.2.840.113549.1.1.8, type: AlgorithmIdentifier }
    p-specified: { oid: 1.2.840.113549.1.1.9, type: OCTET STRING }
    zlib: 1.2.840.113549.1.9.16.3.8

  curves:
    p-192: 1.2.840.10045.3.1.1
    p-224: 1.3.132.0.33
    p-256: { oid: 1.2.840.10045.3.1.7, strength: 128 }
    p-384: { oid: 1.3.132.0.34, hash: sha384, strength: 192 }
    p-521: { oid: 1.3.132.0.35, hash: sha512 }
