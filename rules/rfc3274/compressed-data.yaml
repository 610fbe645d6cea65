version: 1
pack: rfc3274
stage: syntax

content-types:
  compressed-data: { oid: 1.2.840.113549.1.9.16.1.9, type: CompressedData, mechanism: compression }

types:
  CompressedData:
    cite: RFC 3274 §1.1
    error: decodeFailure
    sequence:
      version: INTEGER
      compressionAlgorithm: { type: AlgorithmIdentifier, role: algorithm }
      encapContentInfo: EncapsulatedContentInfo

rules:
  - id: rfc3274.version
    cite: RFC 3274 §1.1
    each: CompressedData
    assert: value.version == 0
    error: versionNumberMismatch
    message: The version is {value.version}, but must be 0.

  - id: rfc3274.algorithm
    cite: RFC 3274 §2
    each: layer
    when: has(layer.algorithm)
    assert: layer.state != 'unknown-compression'
    error: unsupportedParameters
    waivable: false
    message: The compression algorithm {layer.algorithm} is not supported.

  - id: rfc3274.inflates
    cite: RFC 3274 §2
    each: layer
    assert: layer.state != 'bad-compression'
    error: decodeFailure
    waivable: false
    message: The content is not one whole zlib stream.
