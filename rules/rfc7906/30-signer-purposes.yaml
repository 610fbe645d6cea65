version: 1
pack: rfc7906
description: What a certificate must be for, if its key is to sign key packages. No purpose is registered for that.
stage: trust

expressions:
  signerHasPurposes: has(signer.anchor) && has(signer.certificate.extendedKeyUsage)
  signerMaySignContent: >-
    sets.intersects(signer.certificate.extendedKeyUsage, ['anyExtendedKeyUsage', 'emailProtection', 'documentSigning'])

rules:
  - id: rfc7906.signer-purpose.listed
    cite: RFC 5280 §4.2.1.12
    each: signer
    when: size(package.purposes) > 0 && has(signer.anchor)
    assert: signerHasPurposes && sets.intersects(signer.certificate.extendedKeyUsage, package.purposes)
    error: notAuthorized
    message: >-
      The signer's certificate has none of the extended key usages {package.purposes}, which the receiver demands.

  - id: rfc7906.signer-purpose.critical
    cite: RFC 5280 §4.2.1.12
    each: signer
    when: size(package.purposes) == 0 && signerHasPurposes && 'extKeyUsage' in signer.certificate.criticalExtensions
    assert: signerMaySignContent
    error: notAuthorized
    message: >-
      The signer's certificate is only for {signer.certificate.extendedKeyUsage}. If that is meant for key packages,
      list it under 'purposes' in the receiver file.

  - id: rfc7906.signer-purpose.other
    cite: RFC 5280 §4.2.1.12
    each: signer
    when: size(package.purposes) == 0 && signerHasPurposes && !('extKeyUsage' in signer.certificate.criticalExtensions)
    assert: signerMaySignContent
    severity: warning
    error: notAuthorized
    message: >-
      The signer's certificate is for {signer.certificate.extendedKeyUsage}. If that is meant for key packages, list
      it under 'purposes' in the receiver file.
