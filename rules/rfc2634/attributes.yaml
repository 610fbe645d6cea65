version: 1
pack: rfc2634
description: The two attributes that RFC 7906 takes from RFC 2634. It adds rules for them in §2 and §17.

attributes:
  content-hints: { oid: 1.2.840.113549.1.9.16.2.4, type: ContentHints, cite: RFC 2634 §2.9, inherited: false }
  classification: { oid: 1.2.840.113549.1.9.16.2.2, type: ESSSecurityLabel, cite: RFC 7906 §17.1, also: security-label }

types:
  ContentHints:
    sequence:
      contentDescription: { type: UTF8String, size: 1..MAX, optional: true }
      contentType: OBJECT IDENTIFIER

  ESSSecurityLabel:
    set:
      security-policy-identifier: OBJECT IDENTIFIER
      security-classification:
        type: INTEGER
        names: { unmarked: 0, unclassified: 1, restricted: 2, confidential: 3, secret: 4, top-secret: 5 }
        range: 0..256
        optional: true
      # A mark's upper bound is a rule, because it has an error code of its own.
      privacy-mark:
        optional: true
        choice:
          pString: { type: PrintableString, size: 1..MAX }
          utf8String: { type: UTF8String, size: 1..MAX }
      security-categories: { set-of: SecurityCategory, size: 1..64, optional: true }

  SecurityCategory:
    sequence:
      type: { type: OBJECT IDENTIFIER, tag: 0 }
      value: { open: security-categories, by: type, tag: 1 }

rules:
  - id: rfc2634.classification.placement
    cite: RFC 7906 §17, RFC 2634 §3.1.1
    attribute: classification
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  # Nothing protects the order of signers, so with two labels anyone could choose which is in force.
  - id: rfc2634.classification.same-for-signers
    cite: RFC 2634 §3.1.1
    attribute: classification
    when: location == 'signed' && has(attribute.signer) && !attribute.signer.counter
    assert: layer.signers.all(s, !('classification' in s.attributes) || s.attributes['classification'] == value)
    error: attributeComparisonFailure
    message: Another signer of this layer gives the content a different label.

  - id: rfc2634.classification.all-signers
    cite: RFC 2634 §3.1.1
    each: signer
    when: "'classification' in layer.attributes && !signer.counter"
    requires: [classification]
    severity: warning
    error: missingSignedAttributes
    message: Another signer of this layer labels the content, so this one should too.
