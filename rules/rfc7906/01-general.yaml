version: 1
pack: rfc7906
stage: syntax

expressions:
  isUncovered: >-
    attribute.inherited && !attribute.authenticated && location in ['content', 'authenticated', 'auth-enveloped']

rules:
  - id: rfc7906.unauthenticated-attributes
    cite: RFC 7906 §1.1
    each: attribute
    assert: location != 'unauthenticated'
    error: badUnauthAttrs
    message: "{attribute.oid} is an unauthenticated attribute, and there may be none."

  # Everywhere else, the type that holds the attribute demands DER itself.
  - id: rfc7906.attribute.der
    cite: RFC 7906 §1.2
    each: attribute
    when: location in ['unsigned', 'unauthenticated', 'unprotected', 'content', 'asymmetric-key']
    assert: attribute.der
    error: derEncodingNotUsed
    message: "{attribute.oid} is not DER, as every attribute must be."

  # CMS itself lets these repeat, and rfc5652.attribute.once has all others.
  - id: rfc7906.attribute.once
    cite: RFC 7906 §1.2
    each: attribute
    when: attribute.repeated
    assert: attribute.name != 'countersignature' && !(attribute.name == 'unknown' && location == 'unsigned')
    error: badAttributes
    message: "{attribute.oid} stands more than once in this set of attributes."

  - id: rfc7906.attribute.has-value
    cite: RFC 7906 §1.2
    each: attribute
    when: attribute.name == 'unknown'
    assert: attribute.count > 0
    error: badAttributes
    message: "{attribute.oid} has no value."

  # Beside keys, a collection may hold any other content.
  - id: rfc7906.encrypted-content.known
    cite: RFC 7906 §1, RFC 7191 §5
    each: layer
    when: layer.type == 'unknown-content' && layer.?parent.encrypts.orValue(false) && package.complete
    assert: size(package.keys) > 0
    stage: rules
    error: badEncryptContent
    message: The encrypted content is of the type {layer.oid}, which is not known.

  - id: rfc7906.key-package.present
    cite: RFC 7906 §1
    each: package
    when: package.complete
    assert: size(package.keys) > 0
    stage: rules
    spares-mail: true
    error: badContentInfo
    message: >-
      {package.payloads.exists(payload, has(payload.resembles))
        ? 'There is no key package here, only data. No profile checks what is inside data.'
        : 'There is no key package here. To check any other CMS message, use --profile cms.'}

  - id: rfc7906.origin
    cite: RFC 7906 §1.3, §4
    each: layer
    when: size(layer.keys) > 0
    assert: layer.covered
    stage: cryptography
    error: missingSignature
    message: >-
      Nothing shows who made these keys. They need a signature around them, or a MAC or tag under a pre-shared key
      or password; anyone can encrypt to a public key.

  # Anyone can add a member with a digest of whatever content they like.
  - id: rfc7906.origin.detached
    cite: RFC 7906 §1.3, RFC 5652 §5.2
    each: package
    when: package.layers.exists(each, each.checksDetached) && size(package.keys) > 0
    assert: package.layers.exists(each, each.checksDetached && each.covered)
    error: missingSignature
    stage: rules
    message: Nothing shows who made the content that was given apart. Anyone could have added what checks it here.

  # Whoever removes a signature around the encryption cannot remove this attribute, but would take it out of force.
  - id: rfc7906.attribute.covered-in-encryption
    cite: RFC 7906 §1.3, §31
    each: attribute
    when: >-
      isUncovered && attribute.encryptions > 0
      && layer.payloads.exists(payload, size(payload.keys) > 0 && payload.covered)
    assert: attribute.restated
    stage: cryptography
    error: missingSignature
    message: >-
      Nothing shows who set {attribute.name} here, and no covered attribute says the same. A signature around the
      encryption may have been removed.

  - id: rfc7906.attribute.covered
    cite: RFC 7906 §1.3, RFC 6010 §4.1.2
    each: attribute
    when: attribute.inherited && location in ['content', 'authenticated', 'auth-enveloped']
    assert: attribute.authenticated
    stage: rules
    severity: warning
    error: missingSignature
    message: Nothing shows who set {attribute.name} here, so it is checked, but is not in force for any key.
