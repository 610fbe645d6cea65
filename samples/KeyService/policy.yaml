version: 1
pack: key-service
description: What the service demands of a package, beyond the device policy.
imports: [builtin:policies/device.yaml]

rules:
  # The profile also accepts receipts and errors, and an error need not be signed.
  - id: key-service.has-keys
    cite: RFC 7906 §1
    each: package
    assert: size(package.keys) > 0
    error: badEncapContent
    message: This package has no keys.

  # Anyone can take an outer signature off, so only the innermost one can say which package this is.
  - id: key-service.identified
    cite: RFC 7191 §3
    each: layer
    when: size(layer.keys) > 0
    assert: >-
      layer.enclosing.exists(outer, size(outer.signers) > 0)
      && layer.enclosing.filter(outer, size(outer.signers) > 0)[0].signers.all(signer,
        'key-package-identifier-and-receipt-request' in signer.attributes)
    error: missingSignedAttributes
    message: Each signer of the innermost signature around these keys must give a package identifier.

  - id: key-service.one-identifier
    cite: RFC 7191 §3
    each: signer
    when: >-
      !signer.counter
      && 'key-package-identifier-and-receipt-request' in signer.attributes
      && 'key-package-identifier-and-receipt-request' in signer.layer.attributes
    assert: >-
      signer.attributes['key-package-identifier-and-receipt-request'].pkgID
      == signer.layer.attributes['key-package-identifier-and-receipt-request'].pkgID
    error: badSignedAttrs
    message: The signers of one layer give different package identifiers.
