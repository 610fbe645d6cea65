version: 1
about: SHA-1 is read, with a warning for each place that names it.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 }, digestAlgorithm: sha1 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak at signed-data/digestAlgorithms[0]
    - warning: algorithms.weak at signed-data/signer[0]/digestAlgorithm
    - warning: algorithms.weak at signed-data/signer[0]/signatureAlgorithm
