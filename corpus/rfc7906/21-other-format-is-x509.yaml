version: 1
about: X.509 and the obsolete formats are not other formats.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { other-certificate-formats: { certificate: !file ../context/root.cer } }
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { other-certificate-formats: { v1AttrCert: !file ../context/attribute-certificate-v1.der } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.other-certificate-formats.kind at signed-data/asymmetric-key-package/key[0]/other-certificate-formats
    - rfc7906.other-certificate-formats.kind at signed-data/asymmetric-key-package/key[1]/other-certificate-formats
