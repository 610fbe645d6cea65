version: 1
pack: rfc6031
rules:
  - id: rfc6031.pskc.placement
    cite: RFC 6031 §3
    attribute:
      [pskc-manufacturer, pskc-serial-number, pskc-model, pskc-issue-number, pskc-device-binding,
       pskc-device-start-date, pskc-device-expiry-date, pskc-device-user-id, pskc-module-id, pskc-key-id,
       pskc-algorithm, pskc-issuer, pskc-key-profile-id, pskc-key-reference, pskc-friendly-name,
       pskc-algorithm-parameters, pskc-counter, pskc-time, pskc-time-interval, pskc-time-drift, pskc-value-mac,
       pskc-key-user-id, pskc-key-start-date, pskc-key-expiry-date, pskc-number-of-transactions, pskc-key-usage,
       pskc-pin-policy]
    allowed-in: [symmetric-package, symmetric-key]

  - id: rfc6031.pskc.required
    cite: RFC 6031 §3
    each: key
    when: >-
      layer.type == 'symmetric-key-package'
      && (key.occurrences.exists(a, a.name.startsWith('pskc-'))
      || layer.attributeNames.exists(name, name.startsWith('pskc-')))
    requires: [pskc-key-id, pskc-algorithm]
    error: badKeyPackage

  - id: rfc6031.pskc.manufacturer
    cite: RFC 6031 §3.1.1.1
    attribute: pskc-manufacturer
    assert: value.matches(r'^(oath|iana)\..')
    error: by-place
    message: The manufacturer is '{value}', but must be a registered name after "oath." or "iana.".

  - id: rfc6031.pskc.device-binding
    cite: RFC 6031 §3.1.1.5
    attribute: pskc-device-binding
    assert: value in receiver.deviceBindings
    error: incorrectTarget
    sets-aside: true
    message: These keys are bound to the device '{value}', which is not among the receiver's device bindings.

  - id: rfc6031.pskc.started
    cite: RFC 6031 §3.1.1.6, §3.3.1
    attribute: [pskc-device-start-date, pskc-key-start-date]
    assert: now >= value
    severity: warning
    error: by-place
    message: "{attribute.name} is {value}, which has not come yet."

  - id: rfc6031.pskc.not-expired
    cite: RFC 6031 §3.1.1.7, §3.3.2
    attribute: [pskc-device-expiry-date, pskc-key-expiry-date]
    assert: now < value
    severity: warning
    error: by-place
    message: "{attribute.name} is {value}, which has passed."

  - id: rfc6031.pskc.key-id-unique
    cite: RFC 6031 §3.2.1
    attribute: pskc-key-id
    assert: >-
      attribute.countsAs == 'symmetric-package' ? size(layer.keys) < 2
      : !has(attribute.duplicateOf.key) || attribute.duplicateOf.key.layer != layer
    related: attribute.?duplicateOf
    severity: warning
    error: by-place
    message: >-
      {attribute.countsAs == 'symmetric-package' ? 'Every' : 'Another'} key of this package has the identifier
      '{value}'{attribute.countsAs == 'symmetric-package' ? '' : ' too'}.

  # The shape of RFC 5646's tags: a language or a private-use mark, then subtags of up to eight letters or digits.
  - id: rfc6031.pskc.language-tag
    cite: RFC 6031 §3.2.6
    attribute: pskc-friendly-name
    when: has(value.friendlyNameLangTag)
    assert: value.friendlyNameLangTag.matches('^([A-Za-z]{2,8}|[xXiI]-[A-Za-z0-9]{1,8})(-[A-Za-z0-9]{1,8})*$')
    error: by-place
    message: "'{value.friendlyNameLangTag}' is not a language tag."

  - id: rfc6031.pskc.algorithm-parameters
    cite: RFC 6031 §3.2.7, erratum 2760
    attribute: pskc-algorithm-parameters
    when: has(value.together)
    assert: has(value.together.suite) && has(value.together.challengeFormat) && has(value.together.responseFormat)
    error: by-place
    message: As a SEQUENCE, the parameters must have a suite, a challengeFormat and a responseFormat.

  - id: rfc6031.pskc.challenge-check-digit
    cite: RFC 6031 §3.2.7
    each: ChallengeFormat
    when: value.checkDigit
    assert: value.encoding == 'DECIMAL'
    error: by-place
    message: A challenge has a check digit only if it is DECIMAL, not {value.encoding}.

  - id: rfc6031.pskc.challenge-size
    cite: RFC 6031 §3.2.7
    each: ChallengeFormat
    assert: value.min <= value.max
    severity: warning
    error: by-place
    message: No challenge can be at least {value.min} and at most {value.max} long.

  - id: rfc6031.pskc.response-check-digit
    cite: RFC 6031 §3.2.7
    each: ResponseFormat
    when: value.checkDigit
    assert: value.encoding == 'DECIMAL'
    error: by-place
    message: A response has a check digit only if it is DECIMAL, not {value.encoding}.

  - id: rfc6031.pskc.value-mac
    cite: RFC 6031 §3.2.12
    attribute: pskc-value-mac
    assert: value.mac.matches('^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$')
    error: by-place
    message: The mac is not base64.

  - id: rfc6031.pskc.pin-size
    cite: RFC 6031 §3.3.5
    attribute: pskc-pin-policy
    when: has(value.minLength) && has(value.maxLength)
    assert: value.minLength <= value.maxLength
    severity: warning
    error: by-place
    message: No PIN can be at least {value.minLength} and at most {value.maxLength} long.

  - id: rfc6031.pskc.pin-key
    cite: RFC 6031 §3.3.5
    attribute: pskc-pin-policy
    when: has(value.pinKeyId) && layer.type == 'symmetric-key-package'
    assert: value.pinKeyId in layer.enclosed['pskc-key-id']
    severity: warning
    error: by-place
    message: The PIN is said to be in the key '{value.pinKeyId}', but no key of this package has that identifier.
