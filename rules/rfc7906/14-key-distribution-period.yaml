version: 1
pack: rfc7906
attributes:
  key-distribution-period: { oid: 2.16.840.1.101.2.1.13.5, type: KeyDistPeriod, cite: RFC 7906 §14 }

types:
  KeyDistPeriod:
    sequence:
      doNotDistBefore: { type: BinaryTime, tag: 0, optional: true }
      doNotDistAfter: BinaryTime

rules:
  - id: rfc7906.key-distribution-period.placement
    cite: RFC 7906 §14
    attribute: key-distribution-period
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-distribution-period.consistent
    cite: RFC 7906 §14
    attribute: key-distribution-period
    same-in-scope:
      doNotDistBefore: inner-may-omit
      doNotDistAfter: always

  - id: rfc7906.key-distribution-period.begun
    cite: RFC 7906 §14
    attribute: key-distribution-period
    when: has(value.doNotDistBefore) && !attribute.ofCountersigner
    assert: now >= value.doNotDistBefore
    severity: warning
    error: by-place
    message: These keys should not be distributed before {value.doNotDistBefore}.

  - id: rfc7906.key-distribution-period.not-over
    cite: RFC 7906 §14
    attribute: key-distribution-period
    when: "!attribute.ofCountersigner"
    assert: now <= value.doNotDistAfter
    severity: warning
    error: by-place
    message: These keys should not be distributed after {value.doNotDistAfter}.
