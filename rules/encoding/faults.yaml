version: 1
pack: encoding
description: What each kind of fault that the decoder notices means. What could not be read can never be waived.
stage: syntax

rules:
  - id: encoding.limit
    cite: RFC 7191 §5
    fault: limit
    error: insufficientMemory
    waivable: false

  - id: encoding.unreadable
    cite: X.690 §8.1
    fault: unreadable
    error: decodeFailure
    waivable: false

  - id: encoding.other-format
    cite: RFC 5652 §3
    fault: other-format
    error: badContentInfo
    waivable: false

  - id: encoding.text-mode
    cite: X.690 §8.1
    fault: mangled
    error: decodeFailure
    waivable: false

  - id: encoding.malformed
    cite: X.690 §8
    fault: malformed
    error: by-place
    waivable: false

  - id: encoding.constraint
    cite: X.680 §51
    fault: constraint
    error: by-place
    waivable: false

  - id: encoding.trailing-bytes
    cite: X.690 §8.1
    fault: trailing
    error: decodeFailure
    waivable: false

  - id: encoding.der
    cite: X.690 §10, §11
    fault: not-der
    error: derEncodingNotUsed

  # RFC 4134 §4.10 encodes a security label this way.
  - id: encoding.set-order
    cite: X.690 §10.3
    fault: set-order
    severity: warning
    error: derEncodingNotUsed

  # Some ASN.1 libraries tag the value of a security category this way.
  - id: encoding.primitive-tag
    cite: X.690 §8.14
    fault: primitive-tag
    severity: warning
    error: derEncodingNotUsed

  - id: encoding.zero-padding
    cite: X.690 §8.1
    fault: padding
    severity: warning
    error: decodeFailure

  - id: encoding.extension
    cite: X.680 §52
    fault: extension
    severity: notice
    error: by-place
