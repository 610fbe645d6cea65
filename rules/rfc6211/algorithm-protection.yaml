version: 1
pack: rfc6211
stage: cryptography

attributes:
  # The second identifier is the one in IANA's registry (erratum 9144).
  cms-algorithm-protection:
    oid: [1.2.840.113549.1.9.52, 1.2.840.113549.1.9.16.2.52]
    type: CMSAlgorithmProtection
    cite: RFC 6211 §2
    inherited: false

types:
  CMSAlgorithmProtection:
    sequence:
      digestAlgorithm: AlgorithmIdentifier
      signatureAlgorithm: { type: AlgorithmIdentifier, tag: 1, optional: true }
      macAlgorithm: { type: AlgorithmIdentifier, tag: 2, optional: true }

rules:
  - id: rfc6211.placement
    cite: RFC 6211 §2
    attribute: cms-algorithm-protection
    allowed-in: [signed, authenticated]

  - id: rfc6211.one-algorithm
    cite: RFC 6211 §2
    attribute: cms-algorithm-protection
    when: location in ['signed', 'authenticated']
    assert: has(value.signatureAlgorithm) == (location == 'signed') && has(value.macAlgorithm) == (location != 'signed')
    stage: syntax
    error: by-place
    message: A signed attribute has only signatureAlgorithm, and an authenticated one only macAlgorithm.

  # Of these algorithms only RSASSA-PSS has parameters that mean anything; NULL and absent count as the same (§3).
  - id: rfc6211.signer
    cite: RFC 6211 §3.1
    attribute: cms-algorithm-protection
    when: >-
      location == 'signed' && has(value.signatureAlgorithm)
      && has(attribute.signer.digestAlgorithm) && has(attribute.signer.algorithmIdentifier)
    assert: >-
      value.digestAlgorithm.algorithm == attribute.signer.digestAlgorithm
      && value.signatureAlgorithm.algorithm == attribute.signer.algorithmIdentifier.algorithm
      && (value.signatureAlgorithm.algorithm != 'rsa-pss'
        || value.signatureAlgorithm == attribute.signer.algorithmIdentifier)
    error: signatureFailure
    waivable: false
    message: >-
      The signer signed for {value.digestAlgorithm.algorithm} and {value.signatureAlgorithm.algorithm}, but its
      SignerInfo has other algorithms or parameters.

  - id: rfc6211.mac
    cite: RFC 6211 §3.2
    attribute: cms-algorithm-protection
    when: location == 'authenticated' && has(value.macAlgorithm) && has(layer.digestAlgorithm) && has(layer.algorithm)
    assert: value.digestAlgorithm.algorithm == layer.digestAlgorithm && value.macAlgorithm.algorithm == layer.algorithm
    error: invalidMAC
    waivable: false
    message: >-
      The MAC was made for {value.digestAlgorithm.algorithm} and {value.macAlgorithm.algorithm}, but the layer has
      {layer.digestAlgorithm} and {layer.algorithm}.
