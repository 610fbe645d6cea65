version: 1
pack: device
description: For a receiver that loads the keys which it accepts. It refuses much that the standards only warn of.

rules:
  # It may restrict the keys in a way that the device would not obey. Define an attribute to let it in.
  - id: device.attribute.known
    cite: RFC 6031 §2, RFC 7906 §1.2
    each: attribute
    when: attribute.authenticated
    assert: attribute.name != 'unknown'
    error: badAttributes
    message: "{attribute.oid} applies to the keys, but no rule file defines it."

  # Nothing in a package says which halves belong together, so any A and any B may. Only keys under one verified proof
  # are compared. Otherwise a stranger could put a half beside a ciphertext, and learn from the verdict what is in it.
  - id: device.split.one-half
    cite: RFC 7906 §18
    each: layer
    when: layer.provesOrigin && layer.state == 'open'
    assert: >-
      !layer.payloads.exists(payload,
        payload.keys.exists(key, 'split-identifier' in key.own && key.own['split-identifier'].half == 'a'))
      || !layer.payloads.exists(payload,
        payload.keys.exists(key, 'split-identifier' in key.own && key.own['split-identifier'].half == 'b'))
    error: badKeyPackage
    message: This package has both halves of a split, so whoever opens it can combine them.

  - id: device.private-key.known
    cite: RFC 5958 §2
    each: key
    when: has(key.keyAlgorithm) && !('split-identifier' in key.own)
    assert: has(key.wellFormed)
    error: badKeyPackage
    message: This private key cannot be examined, as its algorithm ({key.keyAlgorithm}) or its curve is not known.

  - id: device.private-key.strong
    cite: NIST SP 800-131A
    each: key
    when: key.?wellFormed.orValue(false)
    assert: key.?strength.orValue(0) >= 112
    error: unsupportedKeySize
    message: This private key gives {key.?strength} bits of security, fewer than 112.

overrides:
  - rule: rfc5958.key.well-formed
    severity: error
    reason: &broken The device loads no key that is broken or contradicts itself.
  - { rule: rfc5958.key.public-matches, severity: error, reason: *broken }
  - { rule: rfc7906.user-certificate.matches-key, severity: error, reason: *broken }
  - { rule: rfc6031.key.has-bytes, severity: error, reason: *broken }

  - rule: rfc7906.key-validity-period.not-over
    severity: error
    reason: &over The device loads no key whose period is over.
  - { rule: rfc7906.key-distribution-period.not-over, severity: error, reason: *over }
  - { rule: rfc6031.pskc.not-expired, severity: error, reason: *over }

  - rule: algorithms.weak
    severity: error
    reason: &weak The device loads no key that weak cryptography has protected.
  - { rule: algorithms.weak-default, severity: error, reason: *weak }
  - { rule: algorithms.weak-path, severity: error, reason: *weak }
  - { rule: algorithms.small-signer-key, severity: error, reason: *weak }
  - { rule: algorithms.small-recipient-key, severity: error, reason: *weak }

# Anyone can take an outer signature off, and can send a package again. A policy of your own can import this one, demand
# the signer that releases your packages, and demand an identifier by which the device can tell a repeat:
#
#   version: 1
#   pack: our-device
#   imports: [builtin:policies/device.yaml]
#   rules:
#     - id: our-device.released
#       cite: Our key policy 1
#       each: layer
#       when: "!has(layer.parent)"
#       assert: layer.signers.exists(s, has(s.certificate) && s.certificate.subject == 'CN=Relay,O=Example')
#       error: notAuthorized
#       message: The outermost layer must be signed by the relay.
#     - id: our-device.identified
#       cite: Our key policy 2
#       each: layer
#       when: size(layer.keys) > 0
#       assert: layer.enclosing.exists(outer, 'key-package-identifier-and-receipt-request' in outer.attributes)
#       error: missingSignedAttributes
#       message: These keys come with no package identifier.
