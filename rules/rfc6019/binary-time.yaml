version: 1
pack: rfc6019
description: The time format and the attribute that RFC 7906 takes from RFC 6019. Its rule for the attribute is in §5.

types:
  BinaryTime: { type: INTEGER, range: 0..MAX, as: time }

attributes:
  binary-signing-time:
    { oid: 1.2.840.113549.1.9.16.2.46, type: BinaryTime, cite: RFC 6019 §3, role: signing-time, inherited: false }
