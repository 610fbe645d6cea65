version: 1
equivalent-mutants:
  - rule: algorithms.weak-path
    change: drop has(signer.certificate)
    reason: A signer with an anchor has a path, and its certificate is the start of that path.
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
