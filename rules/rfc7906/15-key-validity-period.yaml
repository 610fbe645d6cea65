version: 1
pack: rfc7906
attributes:
  key-validity-period: { oid: 2.16.840.1.101.2.1.13.6, type: KeyValidityPeriod, cite: RFC 7906 §15 }

types:
  KeyValidityPeriod:
    sequence:
      doNotUseBefore: BinaryTime
      doNotUseAfter: { type: BinaryTime, optional: true }

rules:
  - id: rfc7906.key-validity-period.placement
    cite: RFC 7906 §15
    attribute: key-validity-period
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-validity-period.consistent
    cite: RFC 7906 §15
    attribute: key-validity-period
    same-in-scope:
      doNotUseBefore: always
      doNotUseAfter: inner-may-omit

  - id: rfc7906.key-validity-period.begun
    cite: RFC 7906 §15
    attribute: key-validity-period
    when: "!attribute.ofCountersigner"
    assert: now >= value.doNotUseBefore
    severity: warning
    error: by-place
    message: These keys should not be used before {value.doNotUseBefore}.

  - id: rfc7906.key-validity-period.not-over
    cite: RFC 7906 §15
    attribute: key-validity-period
    when: has(value.doNotUseAfter) && !attribute.ofCountersigner
    assert: now <= value.doNotUseAfter
    severity: warning
    error: by-place
    message: These keys should not be used after {value.doNotUseAfter}.
