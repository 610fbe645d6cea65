version: 1
about: Keys of one package may have certificates of different formats.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } } }
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { other-certificate-formats: { v2AttrCert: !file ../context/attribute-certificate.der } }
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { user-certificate: !file ../context/root.cer }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[2]
