version: 1
pack: site
description: A site's policy, with its own attribute, named lists and expressions, certificate rules and an override.

types:
  Custodian:
    sequence:
      account: { type: PrintableString, size: 6 }
      office: { type: UTF8String, optional: true }

attributes:
  custodian: { oid: 2.999.20.1, type: Custodian, cite: Site key policy 2.1 }

lists:
  siteAccounts: [880091, 880092]
  siteAuthorities: ["CN=Root,O=Example", "CN=Issuing CA,O=Example"]

expressions:
  isTrafficKey: has(key.attributes['key-use']) && key.attributes['key-use'] == 'tek'

  # signer.path lacks the anchor. So it is empty for a signer that is its own anchor, as it is for one with no path.
  signerAndIssuers: "has(signer.anchor) ? signer.path + [signer.anchor] : [signer.certificate]"

rules:
  - id: site.custodian.placement
    cite: Site key policy 2.1
    attribute: custodian
    allowed-in: [signed, symmetric-package, symmetric-key]

  - id: site.custodian.consistent
    cite: Site key policy 2.2
    attribute: custodian
    same-in-scope:
      account: always
      office: inner-may-omit

  - id: site.custodian.account
    cite: Site key policy 2.3
    attribute: custodian
    assert: value.account in siteAccounts
    error: notAuthorized
    message: The account {value.account} is not one of this site's.

  - id: site.custodian.required
    cite: Site key policy 2.4
    each: key
    requires: [custodian]
    error: badKeyPackage

  - id: site.key-use.required
    cite: Site key policy 3.1
    each: key
    requires: [key-use]
    error: missingKeyType

  - id: site.traffic-key.short-lived
    cite: Site key policy 3.2
    each: key
    when: isTrafficKey
    assert: has(key.attributes['key-duration'].hours) && key.attributes['key-duration'].hours <= 24
    error: constraintViolation
    message: A traffic key needs a key-duration of at most 24 hours.

  - id: site.one-signer
    cite: Site key policy 4.1
    each: layer
    assert: size(layer.signers) <= 1
    error: tooManySigners
    message: This layer has {size(layer.signers)} signers; the site's devices take one.

  - id: site.signer.issuer
    cite: Site key policy 4.2
    each: signer
    assert: has(signer.certificate) && signer.certificate.issuer in siteAuthorities
    error: notAuthorized
    message: The signer's certificate is from {signer.?certificate.issuer}, which is none of the site's authorities.

  - id: site.signer.strength
    cite: Site key policy 4.3
    each: signer
    when: has(signer.certificate)
    assert: signerAndIssuers.all(certificate, certificate.strength >= 128)
    error: unsupportedKeySize
    message: >-
      The keys of the signer's path give {signerAndIssuers.map(c, c.strength)} bits of security; the site wants 128.

overrides:
  - rule: rfc7906.key-validity-period.not-over
    severity: error
    reason: The site loads no key whose period is over.
