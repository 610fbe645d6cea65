version: 1
pack: rfc7906
description: Each label, wherever it stands, must be within the receiver's clearance.

expressions:
  policyIsKnown: receiver.clearances.exists(held, held.policy == policyOf(value))
  clearance: receiver.clearances.filter(held, held.policy == policyOf(value))[0]
  valuesHeld(tag): clearance.categories.map(held, held.tag == tag.tagName, held.values).flatten()
  isPlainLabel: "'security-classification' in value && hasBasicLevel(value) && !('security-categories' in value)"

rules:
  # §17 rejects every unknown policy; the leniency of §17.1 is there for a receiver that opts in.
  - id: rfc7906.clearance.policy
    cite: RFC 7906 §17, §17.1
    attribute: classification
    assert: policyIsKnown || (has(receiver.otherPoliciesUpTo) && isPlainLabel)
    error: unrecognizedSecurityPolicy
    message: The receiver does not know the security policy {policyOf(value)}.

  - id: rfc7906.clearance.other-policy-level
    cite: RFC 7906 §17.1
    attribute: classification
    when: has(receiver.otherPoliciesUpTo) && !policyIsKnown && isPlainLabel
    assert: levelOf(value) <= receiver.otherPoliciesUpTo
    error: notAuthorized
    message: This is {levelOf(value)}, above what the receiver takes under a policy that it does not know.

  - id: rfc7906.clearance.level
    cite: RFC 7906 §17
    attribute: classification
    when: policyIsKnown
    assert: >-
      levelOf(value) in clearance.hierarchy
      && clearance.hierarchy.indexOf(levelOf(value)) <= clearance.hierarchy.indexOf(clearance.upTo)
    error: notAuthorized
    message: The receiver is not cleared for the level {levelOf(value)}.

  - id: rfc7906.clearance.restrictive
    cite: RFC 7906 §17, §17.1
    attribute: classification
    when: policyIsKnown
    assert: restrictiveTagsOf(value).all(tag, sets.contains(valuesHeld(tag), tag.attributeList))
    error: notAuthorized
    message: The receiver must hold every value of {restrictiveTagsOf(value)}, and does not.

  - id: rfc7906.clearance.permissive
    cite: RFC 7906 §17, §17.1
    attribute: classification
    when: policyIsKnown
    assert: permissiveTagsOf(value).all(tag, sets.intersects(valuesHeld(tag), tag.attributeList))
    error: notAuthorized
    message: The receiver must hold one value of each of {permissiveTagsOf(value)}, and does not.
