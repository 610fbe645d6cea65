version: 1
pack: rfc5652
stage: cryptography

content-types:
  digested-data: { oid: 1.2.840.113549.1.7.5, type: DigestedData, mechanism: digest }

types:
  DigestedData:
    cite: RFC 5652 §7
    error: decodeFailure
    sequence:
      version: INTEGER
      digestAlgorithm: { type: AlgorithmIdentifier, role: digest-algorithm }
      encapContentInfo: EncapsulatedContentInfo
      digest: { type: OCTET STRING, role: check }

rules:
  - id: rfc5652.digested-data.version
    cite: RFC 5652 §7
    each: DigestedData
    assert: "value.version == (value.encapContentInfo.eContentType == 'data' ? 0 : 2)"
    stage: syntax
    error: versionNumberMismatch
    message: The version is {value.version}. It must be 0 around data, and 2 around anything else.

  - id: rfc5652.digest.algorithm
    cite: RFC 5652 §7, §9.1
    each: layer
    when: has(layer.digestAlgorithm)
    assert: layer.state != 'unknown-digest'
    error: badDigestAlgorithm
    waivable: false
    message: The hash {layer.digestAlgorithm} is not supported.

  - id: rfc5652.digest.matches
    cite: RFC 5652 §7, §9.3
    each: layer
    assert: layer.state != 'bad-digest'
    error: badMessageDigest
    waivable: false
    message: The content's hash differs from the digest that this layer gives for it.
