version: 1
equivalent-mutants:
  - rule: algorithms.weak-path
    change: drop has(signer.certificate)
    reason: A signer with an anchor has a path, and its certificate is the start of that path.
  - rule: encryption.no-loose-parts
    change: drop layer.malleable
    reason: Only a malleable layer has loose parts.
  - rule: rfc7906.manifest.outermost
    change: drop has(layer.authenticator)
    reason: With no authenticator, no layer around it authenticates, and the assertion holds.
  - rule: rfc2634.classification.same-for-signers
    change: drop has(attribute.signer)
    reason: Every attribute whose location is signed is carried by a signer.
  - rule: rfc3274.algorithm
    change: drop when
    reason: A layer gets the state unknown-compression only after its algorithm was read.
  - rule: rfc5083.cipher
    change: drop has(layer.cipher)
    reason: A layer gets the state wrong-cipher-kind only after its cipher was read.
  - rule: rfc5652.data.mislabelled
    change: drop when
    reason: Only a layer whose mechanism is octets can have resembles.
  - rule: rfc5652.decryption.cipher
    change: drop when
    reason: A layer gets the state unknown-cipher only after its cipher was read.
  - rule: rfc5652.decryption.no-place-for-tag
    change: drop has(layer.cipher)
    reason: A layer gets the state wrong-cipher-kind only after its cipher was read.
  - rule: rfc5652.digest.algorithm
    change: drop when
    reason: A layer gets the state unknown-digest only after its hash was read.
  - rule: rfc5652.mac.algorithm
    change: drop when
    reason: A layer gets the state unknown-mac only after its algorithm was read.
  - rule: rfc5652.signature.algorithm
    change: drop when
    reason: With no algorithm a signature is no-algorithm or not-checked, never unknown-algorithm.
  - rule: rfc5652.signature.parameters
    change: drop when
    reason: With no algorithm a signature is no-algorithm or not-checked, never unsupported-parameters.
  - rule: rfc5652.signature.same-hash
    change: drop when
    reason: A signature is mismatched-digest only if the signer names both an algorithm and a hash.
  - rule: rfc5652.signature.same-hash
    change: drop has(signer.algorithm)
    reason: With no algorithm a signature is no-algorithm or not-checked, never mismatched-digest.
  - rule: rfc5652.signature.same-hash
    change: drop has(signer.digestAlgorithm)
    reason: A signer that names no hash gets the one of its algorithm, so the two cannot differ.
  - rule: rfc5652.signature.ed25519-hash
    change: drop has(signer.algorithm)
    reason: >-
      Only a malformed signer has a hash and no signature algorithm, and a rule that reads an absent value there does
      not apply.
  - rule: rfc5652.signature.ed448-hash
    change: drop has(signer.algorithm)
    reason: >-
      Only a malformed signer has a hash and no signature algorithm, and a rule that reads an absent value there does
      not apply.
  - rule: rfc5652.signature.valid
    change: drop when
    reason: A signature is invalid only after it was tried under a certificate, which is then that of the signer.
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
  - rule: rfc7906.content-hints.required
    change: drop has(layer.contentType)
    reason: >-
      The content type of a layer that authenticates is absent only where the layer is malformed, and there a rule that
      meets an absent value adds nothing.
  - rule: rfc7906.key-province.required
    change: drop layer.authenticates
    reason: A payload's authenticator is a layer that authenticates.
  - rule: rfc7906.key-province.required
    change: drop has(payload.authenticator)
    reason: Each payload inside a layer that authenticates has an authenticator.
  - rule: rfc7906.key-province.same-for-signers
    change: drop has(attribute.signer)
    reason: Only signers carry signed attributes.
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
  - rule: rfc7906.content-decryption-key-identifier.required
    change: drop has(attribute.key)
    reason: An attribute that counts as a symmetric key's is carried by a key.
  - rule: suite.content-encryption
    change: drop has(layer.cipher)
    reason: >-
      The cipher is absent only where the layer is malformed, and there a rule that meets an absent value adds nothing.
  - rule: suite.authenticated-encryption
    change: drop has(layer.cipher)
    reason: >-
      The cipher is absent only where the layer is malformed, and there a rule that meets an absent value adds nothing.
  - rule: post-quantum.path
    change: drop has(c.signatureAlgorithm)
    reason: Only an anchor can lack it, and a path does not include its anchor.
  - rule: rfc7906.key-wrap-algorithm.supported
    change: drop when
    reason: A wrap can be unsupported only where key-wrap-algorithm is in force.
