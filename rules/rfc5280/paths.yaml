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
    message: No valid, current CRL covers the certificate of {signer.withoutCrl}, and CRLs are required.

  - id: rfc5280.crl.absent
    cite: RFC 5280 §6.3.3
    each: signer
    when: "!package.requireCrl && signer.trust == 'trusted'"
    assert: "!has(signer.withoutCrl)"
    severity: notice
    error: badCertificate
    message: No valid, current CRL covers the certificate of {signer.withoutCrl}, so it may have been revoked.

  - id: rfc5280.key-usage
    cite: RFC 5280 §4.2.1.3
    each: signer
    when: size(signer.path) > 0 && has(signer.path[0].keyUsage)
    assert: sets.intersects(signer.path[0].keyUsage, ['digitalSignature', 'nonRepudiation'])
    error: notAuthorized
    message: The signer's certificate allows only {signer.path[0].keyUsage}, so its key may not sign content.
