version: 1
pack: rfc7906
description: Security labels. Their type is with RFC 2634; what the receiver may hold is in 17-clearance.yaml.

tables:
  security-categories:
    restrictive: { oid: 2.16.840.1.101.2.1.8.3.4, type: EnumeratedTag }
    permissive: { oid: 2.16.840.1.101.2.1.8.3.1, type: EnumeratedTag }
    # Appendix A lacks this one; erratum 5850 adds it.
    informative: { oid: 2.16.840.1.101.2.1.8.3.3, type: InformativeTag }

types:
  EnumeratedTag:
    sequence:
      tagName: OBJECT IDENTIFIER
      attributeList: { set-of: SecurityAttribute }

  InformativeTag:
    sequence:
      tagName: OBJECT IDENTIFIER
      attributes:
        choice:
          bitSetAttributes: BIT STRING
          securityAttributes: { set-of: SecurityAttribute }

  SecurityAttribute: { type: INTEGER, range: 0..MAX }

expressions:
  policyOf(label): label['security-policy-identifier']
  levelOf(label): label[?'security-classification'].orValue('unmarked')
  hasBasicLevel(label): levelOf(label) <= 'top-secret'
  restrictiveTagsOf(label): >-
    label[?'security-categories'].orValue([]).map(c, has(c.value.restrictive), c.value.restrictive)
  permissiveTagsOf(label): label[?'security-categories'].orValue([]).map(c, has(c.value.permissive), c.value.permissive)
  privacyMark: >-
    has(value['privacy-mark'].pString) ? value['privacy-mark'].pString : value['privacy-mark'].utf8String

rules:
  - id: rfc7906.classification.level-dominated
    cite: RFC 7906 §17
    attribute: classification
    within: classification
    stops-at: encryption
    when: policyOf(value) == policyOf(outer) && hasBasicLevel(value) && hasBasicLevel(outer)
    assert: levelOf(value) <= levelOf(outer)
    error: attributeComparisonFailure
    message: This is {levelOf(value)}, but the label around it says only {levelOf(outer)}.

  # Where a site's own level stands in the order, only the receiver's hierarchy says.
  - id: rfc7906.classification.site-level-dominated
    cite: RFC 7906 §17, §17.1
    attribute: classification
    within: classification
    stops-at: encryption
    when: >-
      policyOf(value) == policyOf(outer) && levelOf(value) != levelOf(outer)
      && !(hasBasicLevel(value) && hasBasicLevel(outer))
    assert: >-
      receiver.clearances.all(held, held.policy != policyOf(value)
        || held.hierarchy.indexOf(levelOf(value)) < held.hierarchy.indexOf(levelOf(outer)))
    error: attributeComparisonFailure
    message: The level {levelOf(value)} is above {levelOf(outer)}, the level of the label around it.

  - id: rfc7906.classification.categories-dominated
    cite: RFC 7906 §17
    attribute: classification
    within: classification
    stops-at: encryption
    when: policyOf(value) == policyOf(outer)
    assert: >-
      restrictiveTagsOf(value).all(tag, sets.contains(
        restrictiveTagsOf(outer).map(around, around.tagName == tag.tagName, around.attributeList).flatten(),
        tag.attributeList))
    error: attributeComparisonFailure
    message: This has the restrictive values {restrictiveTagsOf(value)}, and the label around it lacks some of them.

  # A permissive tag lists to whom content may go, so a label with fewer values is the higher, and one without the tag
  # the lowest.
  - id: rfc7906.classification.release-dominated
    cite: RFC 7906 §17, §17.1
    attribute: classification
    within: classification
    stops-at: encryption
    when: policyOf(value) == policyOf(outer)
    assert: >-
      permissiveTagsOf(value).all(tag,
        permissiveTagsOf(outer).exists(around,
          around.tagName == tag.tagName && sets.contains(tag.attributeList, around.attributeList))
        && sets.contains(
          permissiveTagsOf(value).map(own, own.tagName == tag.tagName, own.attributeList).flatten(),
          permissiveTagsOf(outer).map(around, around.tagName == tag.tagName, around.attributeList).flatten()))
    error: attributeComparisonFailure
    message: This is released only to {permissiveTagsOf(value)}, and the label around it releases it more widely.

  - id: rfc7906.classification.inside-encryption
    cite: RFC 7906 §17
    each: layer
    when: layer.encryptions != 0
    assert: >-
      layer.keys.all(key,
        !('classification' in key.origins) || key.origins['classification'].encryptions == layer.encryptions)
    related: >-
      layer.keys.map(key, 'classification' in key.origins, key.origins['classification'])
        .filter(label, label.encryptions != layer.encryptions)[0]
    severity: warning
    error: attributeComparisonFailure
    message: >-
      A key here has no label inside the encryption, so the one outside is in force. Encrypted content may be
      classified higher than that.

  - id: rfc7906.classification.one-policy
    cite: RFC 7906 §17, §31
    attribute: classification
    within: classification
    assert: policyOf(value) == policyOf(outer)
    severity: warning
    error: attributeComparisonFailure
    message: >-
      This label is under the policy {policyOf(value)}, and the one around it under {policyOf(outer)}, so they were
      not compared.

  - id: rfc7906.privacy-mark.length
    cite: RFC 7906 §17.1
    attribute: classification
    when: "'privacy-mark' in value"
    assert: size(privacyMark) <= 128
    stage: syntax
    error: privacyMarkTooLong
    message: The privacy mark has {size(privacyMark)} characters, more than 128.

  - id: rfc7906.privacy-mark.printable
    cite: RFC 7906 §17.1
    attribute: classification
    when: "'privacy-mark' in value && has(value['privacy-mark'].utf8String)"
    assert: >-
      !privacyMark.matches(r"^[A-Za-z0-9 '()+,./:=?-]*$")
    stage: syntax
    error: by-place
    message: The privacy mark '{privacyMark}' fits a PrintableString, so it must be one.

  - id: rfc7906.security-category.kind
    cite: RFC 7906 §17.1
    each: SecurityCategory
    assert: value.type in ['restrictive', 'permissive', 'informative']
    stage: syntax
    error: by-place
    message: The category {value.type} is neither an enumerated nor an informative tag.

  - id: rfc7906.security-category.enumerated
    cite: RFC 7906 §17.1
    each: EnumeratedTag
    assert: size(value.attributeList) > 0
    stage: syntax
    error: by-place
    message: An enumerated tag must have at least one value.

  - id: rfc7906.security-category.informative
    cite: RFC 7906 §17.1
    each: InformativeTag
    assert: has(value.attributes.securityAttributes) && size(value.attributes.securityAttributes) > 0
    stage: syntax
    error: by-place
    message: An informative tag must have one or more integers, not a bit string.

  - id: rfc7906.security-category.tag-names
    cite: RFC 7906 §17.1
    attribute: classification
    when: "'security-categories' in value"
    assert: >-
      !sets.intersects(restrictiveTagsOf(value).map(tag, tag.tagName), permissiveTagsOf(value).map(tag, tag.tagName))
    severity: warning
    error: by-place
    message: One tag name should not serve both restrictive and permissive values.
