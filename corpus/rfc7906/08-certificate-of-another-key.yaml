version: 1
about: The certificate is for another key. That of a split is for the whole key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { user-certificate: !file ../context/source.cer }
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { user-certificate: !file ../context/source.cer, split-identifier: a }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
