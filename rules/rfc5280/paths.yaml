version: 1
pack: rfc5280
description: Every signer needs a valid, unrevoked path to a trust anchor.
stage: trust

rules:
  - id: rfc5280.path.anchored
    cite: RFC 5280 §6.1
    each: signer
    assert: signer.trust != 'no-path'
    error: noTrustAnchor
    message: "The signer is not trusted: {signer.problem}."

  - id: rfc5280.path.valid
    cite: RFC 5280 §6.1
    each: signer
    assert: signer.trust != 'invalid'
    error: badCertificate
    message: "The signer is not trusted: {signer.problem}."

  - id: rfc5280.path.not-revoked
    cite: RFC 5280 §6.3
    each: signer
    assert: signer.trust != 'revoked'
    error: revokedCertificate
    message: "The signer is not trusted: {signer.problem}."

  - id: rfc5280.crl.required
    cite: RFC 5280 §6.3.3
    each: signer
    when: package.requireCrl && signer.trust == 'trusted'
    assert: "!has(signer.withoutCrl)"
    error: badCertificate
    message: No valid, current CRL or OCSP response covers the certificate of {signer.withoutCrl}, and one is required.

  - id: rfc5280.crl.absent
    cite: RFC 5280 §6.3.3
    each: signer
    when: "!package.requireCrl && signer.trust == 'trusted'"
    assert: "!has(signer.withoutCrl)"
    severity: notice
    error: badCertificate
    message: No valid, current CRL covers the certificate of {signer.withoutCrl}, so it may have been revoked.

  - id: rfc5280.crl.usable
    cite: RFC 5280 §6.3.3
    each: signer
    assert: "!signer.crls.exists(crl, has(crl.problem))"
    severity: warning
    error: badCertificate
    message: "These cannot show that the signer's path is unrevoked: {signer.crls.filter(crl, has(crl.problem))}."

  - id: rfc5280.crl.readable
    cite: RFC 5280 §5.1
    each: layer
    assert: layer.unreadableCrls == 0
    severity: warning
    error: badCertificate
    message: >-
      {layer.unreadableCrls} of the CRLs and OCSP responses that this layer carries cannot be parsed, or hold no
      answer, so they were not used.

  - id: rfc5280.crl.x509
    cite: RFC 5652 §10.2.1
    each: RevocationInfoChoices
    # id-ri-ocsp-response, and id-pkix-ocsp-basic.
    assert: >-
      value.all(info,
        !has(info.other) || info.other.otherRevInfoFormat in ['1.3.6.1.5.5.7.16.2', '1.3.6.1.5.5.7.48.1.1'])
    severity: notice
    error: badCertificate
    message: Revocation information that is neither a CRL nor an OCSP response is not read.

  - id: rfc5280.crl.der
    cite: RFC 5280 §5.1.1.3
    each: signer
    assert: signer.crls.all(crl, crl.der)
    severity: warning
    error: derEncodingNotUsed
    message: "These are not DER, and were verified as sent: {signer.crls.filter(crl, !crl.der)}."

  - id: rfc5280.certificate.der
    cite: RFC 5280 §4.1.1.3
    each: certificate
    assert: certificate.der
    severity: warning
    error: derEncodingNotUsed
    message: The certificate of {certificate} is not DER. It is verified as it was sent.

  - id: rfc5280.certificate.point-ascii
    cite: RFC 5280 §4.2.1.13, §7.4
    each: certificate
    assert: certificate.asciiPoints
    severity: warning
    error: badCertificate
    message: >-
      The certificate of {certificate} has a CRL distribution point whose URI is not ASCII. It matches only a CRL's
      point with the very same bytes.

  - id: rfc5280.crl.point-ascii
    cite: RFC 5280 §5.2.5, §7.4
    each: signer
    assert: signer.crls.all(crl, crl.asciiPoint)
    severity: warning
    error: badCertificate
    message: >-
      These have a distribution point whose URI is not ASCII, and matches only the very same bytes:
      {signer.crls.filter(crl, !crl.asciiPoint)}.

  # The signer's certificate may be an anchor's.
  - id: rfc5280.key-usage
    cite: RFC 5280 §4.2.1.3
    each: signer
    when: has(signer.anchor) && has(signer.certificate.keyUsage)
    assert: sets.intersects(signer.certificate.keyUsage, ['digitalSignature', 'nonRepudiation'])
    error: notAuthorized
    message: The signer's certificate allows only {signer.certificate.keyUsage}, so its key may not sign content.
