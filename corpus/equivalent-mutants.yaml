version: 1
equivalent-mutants:
  - rule: encryption.no-loose-parts
    change: drop layer.malleable
    reason: Only a malleable layer has loose parts.
  - rule: rfc7906.manifest.outermost
    change: drop has(layer.authenticator)
    reason: With no authenticator, no layer around it authenticates, and the assertion holds.
  - rule: rfc5652.data.mislabelled
    change: drop when
    reason: Only a layer whose mechanism is octets can have resembles.
  - rule: rfc5652.signed-data.digest-algorithms
    change: drop when
    reason: With no signers the list of their hashes is empty, and every list contains that.
  - rule: rfc6031.attribute.one-place
    change: drop location == 'symmetric-key'
    reason: >-
      Only a key's own attribute can have its package's around it. A repeated one on the package is in no scope, and no
      default is given for what the package has.
  - rule: x894.content-mode.no-attributes
    change: drop layer.state == 'open'
    reason: A signcrypted layer has authenticated attributes only once an opener has opened it.
  - rule: x894.signcrypter.set-aside
    change: drop when
    reason: Only the recipients of an external layer are ever set aside.
  - rule: rfc7906.key-province.required
    change: drop layer.authenticates
    reason: A payload's authenticator is a layer that authenticates.
  - rule: rfc7906.key-province.required
    change: drop has(payload.authenticator)
    reason: Each payload inside a layer that authenticates has an authenticator.
  - rule: rfc7906.classification.level-dominated
    change: drop hasBasicLevel(outer)
    reason: A site's own level has a higher number than every basic one, so the assertion then holds.
  - rule: rfc7906.classification.inside-encryption
    change: drop when
    reason: With no encryption around a key, there is none around a label in force for it.
  - rule: rfc7906.privacy-mark.printable
    change: drop 'privacy-mark' in value
    reason: The has() beside it is also false where there is no privacy mark.
  - rule: rfc7906.security-category.tag-names
    change: drop when
    reason: Without categories both lists are empty, and do not intersect.
  - rule: rfc7906.key-wrap-algorithm.unwraps
    change: drop 'key-wrap-algorithm' in key.attributes
    reason: Unwrapping can fail only where key-wrap-algorithm is in force.
  - rule: rfc7906.key-wrap-algorithm.supported
    change: drop when
    reason: A wrap can be unsupported only where key-wrap-algorithm is in force.
  - rule: rfc7906.clearance.level
    change: use the last element in receiver.clearances.filter(held, held.policy == policyOf(value))[0]
    reason: A receiver has one clearance at most for each policy.
  - rule: device.private-key.strong
    change: drop the default of key.?strength.orValue(0)
    reason: A key is well formed only if it has an algorithm, and then it has a strength.
