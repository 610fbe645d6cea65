version: 1
pack: rfc6019
description: The time format and the attribute that RFC 7906 §5 takes from RFC 6019.

types:
  BinaryTime: { type: INTEGER, range: 0..MAX, as: time }

attributes:
  binary-signing-time:
    { oid: 1.2.840.113549.1.9.16.2.46, type: BinaryTime, cite: RFC 6019 §3, role: signing-time, inherited: false }

expressions:
  timeOf(time): "has(time.utcTime) ? time.utcTime : time.generalTime"

rules:
  - id: rfc6019.binary-signing-time.placement
    cite: RFC 7906 §5, RFC 6019 §3
    attribute: binary-signing-time
    allowed-in: [signed, authenticated, auth-enveloped]

  - id: rfc6019.binary-signing-time.same-time
    cite: RFC 6019 §4
    attribute: signing-time
    when: has(attribute.signer.attributes['binary-signing-time'])
    assert: timeOf(value) == attribute.signer.attributes['binary-signing-time']
    error: by-place
    message: This differs from binary-signing-time, which is {attribute.signer.attributes['binary-signing-time']}.

  - id: rfc6019.binary-signing-time.same-time-authenticated
    cite: RFC 6019 §4
    attribute: signing-time
    when: location in ['authenticated', 'auth-enveloped'] && 'binary-signing-time' in layer.attributes
    assert: timeOf(value) == layer.attributes['binary-signing-time']
    error: by-place
    message: This differs from binary-signing-time, which is {layer.attributes['binary-signing-time']}.
